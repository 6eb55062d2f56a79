import { useEffect } from 'react'
import { daysFrom, type Period } from '../ward/calendar'
import { yearOf } from '../ward/holidays/years'
import { useDocument, useEditor } from './editor-context'

/** A slip in typing a date must not fill centuries. */
const MOST_YEARS = 12

/** For a screen that shows dates beyond the open period: fills in the region's holidays of their years. */
export function useHolidaysOf({ start, end }: Period): void {
  const editor = useEditor()
  const region = useDocument(({ ward }) => ward.holidayRegion)
  const [first, last] = [yearOf(start), yearOf(end)]
  useEffect(() => {
    if (region && last - first < MOST_YEARS) void editor.holidays.fill(daysFrom(first, last))
  }, [editor, region, first, last])
}
