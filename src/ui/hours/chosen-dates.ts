// The dates that the Hours screen and the payroll export count. They outlast the screen, for a look at the cells.
import { useMemo } from 'react'
import { useStore } from 'zustand'
import { Store } from '../../editor/store'
import type { Period } from '../../ward/calendar'
import { useDocument, useEditor } from '../editor-context'

export interface ChosenDates {
  readonly reach: 'period' | 'year' | 'dates'
  readonly dates?: Period
}

export const chosenDates = (): Store<ChosenDates> => new Store({ reach: 'period' })

export function useChosenDates(): { readonly reach: ChosenDates['reach']; readonly period: Period } {
  const { reach, dates } = useStore(useEditor().extension(chosenDates))
  const open = useDocument(({ ward }) => ward.period)
  return useMemo(() => {
    const year = { start: `${open.start.slice(0, 4)}-01-01`, end: open.end }
    return { reach, period: { period: open, year, dates: dates ?? open }[reach] }
  }, [reach, dates, open])
}
