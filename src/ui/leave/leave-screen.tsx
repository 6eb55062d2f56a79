import { t } from '@lingui/core/macro'
import { lazy, useMemo, useState, type ReactElement } from 'react'
import { useStore } from 'zustand'
import { leaveCalendarOf } from '../../accounts/leave-calendar'
import { Store } from '../../editor/store'
import { periodText } from '../../messages/message'
import { say } from '../../messages/translator'
import { periodFault } from '../../validation/ward-fault'
import { isWithin, type IsoDate } from '../../ward/calendar'
import { leaveYearAround, neighbourYear } from '../../ward/leave-year'
import { useDocument, useEditor } from '../editor-context'
import { ErrorBoundary } from '../errors/error-boundary'
import '../forms/forms.css'
import { TextButton } from '../forms/text-button'
import { ViewSwitch } from '../hours/view-switch'
import { useHolidaysOf } from '../use-holidays-of'
import { ExcessList } from './excess-list'
import './leave.css'
import { PartYearHints } from './part-year-hints'
import { YearTable } from './year-table'

const EntitlementsDialog = lazy(async () => ({ default: (await import('./entitlements-dialog')).EntitlementsDialog }))
const LimitsDialog = lazy(async () => ({ default: (await import('./limits-dialog')).LimitsDialog }))

/** A date in the year that was turned to. It holds while the same period is open, and the year then follows the period. */
const chosenYear = (): Store<{ readonly date?: IsoDate; readonly whileOpen?: IsoDate }> => new Store({})

export function LeaveScreen(): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const chosen = useStore(editor.extension(chosenYear))
  const date = (chosen.whileOpen === ward.period.start && chosen.date) || ward.period.start
  const year = useMemo(() => leaveYearAround(ward, date), [ward, date])
  useHolidaysOf(year)
  const calendar = useMemo(() => leaveCalendarOf(ward, year), [ward, year])
  const [dialog, setDialog] = useState<'entitlements' | 'limits'>()
  const close = (): void => setDialog(undefined)

  function enterAbsence(nurse: string): void {
    const start = [editor.document.today, ward.period.start].find((day) => isWithin(year, day)) ?? year.start
    editor.tools.setState({ absenceOf: { nurse, dates: { start, end: start } } })
  }

  function stepButton(direction: 1 | -1): ReactElement {
    const neighbour = neighbourYear(ward, year, direction)
    const turn = { date: neighbour.start, whileOpen: ward.period.start }
    return (
      <button
        type="button"
        className="button quiet step"
        aria-label={direction === 1 ? t`Next leave year` : t`Previous leave year`}
        disabled={periodFault(neighbour) !== undefined}
        onClick={() => editor.extension(chosenYear).setState(turn)}
      >
        {direction === 1 ? '›' : '‹'}
      </button>
    )
  }

  const first = calendar.rows.at(0)?.nurse.id
  return (
    <main className="screen">
      <section className="card leave">
        <div className="card-title">
          <h2>{t`Leave`}</h2>
          <ViewSwitch view="leave" />
          <p className="leave-year">
            {stepButton(-1)}
            <b aria-live="polite">{say(periodText(year))}</b>
            {stepButton(1)}
          </p>
          <TextButton label={t`Entitlements…`} onClick={() => setDialog('entitlements')} />
          <TextButton label={t`How many at once…`} onClick={() => setDialog('limits')} />
          {first !== undefined && <TextButton label={t`Leave or absence…`} onClick={() => enterAbsence(first)} />}
        </div>
        {first === undefined ? (
          <p>{t`Nobody is on the staff on these dates.`}</p>
        ) : (
          <>
            <ExcessList excesses={calendar.excesses} />
            <PartYearHints year={year} />
            <YearTable year={year} calendar={calendar} onEnter={enterAbsence} />
          </>
        )}
      </section>
      <ErrorBoundary of="part" onClose={close}>
        {dialog === 'entitlements' && <EntitlementsDialog date={date} onClose={close} />}
        {dialog === 'limits' && <LimitsDialog onClose={close} />}
      </ErrorBoundary>
    </main>
  )
}
