// The spreadsheet that is being looked over, before anything is taken from it.
import { create } from 'zustand'
import { codeFor } from '../ward/letters'
import { useDocument } from './document'
import { dismissNotice } from './notices'

/** A pasted block is a file with no name. `serial` tells one preview from the next. */
export const usePreview = create<{ readonly file?: File; readonly serial: number }>(() => ({ serial: 0 }))

const FEWEST_DATES = 3
/** A week of weekdays' names and one nurse, of which a few may pass for shifts. */
const FEWEST_WORDS = 6
const SAMPLE_LINES = 200

export function previewSheet(file: File): void {
  dismissNotice()
  usePreview.setState(({ serial }) => ({ file, serial: serial + 1 }))
}

export function closePreview(): void {
  usePreview.setState({ file: undefined })
}

/** Says whether it was taken: a block that holds names and dates is, and one of shifts alone is not. */
export function previewPasted(text: string): boolean {
  const { ward } = useDocument.getState()
  const rows = text
    .trimEnd()
    .split('\n', SAMPLE_LINES)
    .map((line) => line.split('\t'))
  if (rows.length < 2 || !rows.some((row) => row.length > 2)) return false
  const others = [...new Set(rows.flat().map((cell) => cell.trim()))].filter(
    (cell) => codeFor(ward, cell) === undefined,
  )
  const dates = others.filter((cell) => /\p{N}/u.test(cell))
  const words = others.filter((cell) => /\p{L}{2}/u.test(cell))
  const isRoster = (dates.length >= FEWEST_DATES && words.length > 0) || words.length >= FEWEST_WORDS
  if (isRoster) previewSheet(new File([text], ''))
  return isRoster
}
