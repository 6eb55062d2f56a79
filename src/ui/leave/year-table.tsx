import { t } from '@lingui/core/macro'
import { useMemo, useState, type CSSProperties, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react'
import { bookedIn, leaveDayMinutes, leaveYearOf, leaveYearOn } from '../../accounts/leave'
import type { LeaveCalendar, Stretch } from '../../accounts/leave-calendar'
import { showCell } from '../../editor/show-cell'
import { periodText } from '../../messages/message'
import { say } from '../../messages/translator'
import {
  addDays,
  datesOf,
  dayOfMonth,
  daysBetween,
  daysFrom,
  isWithin,
  lengthOf,
  type IsoDate,
  type Period,
} from '../../ward/calendar'
import { entitlementIn, middleOf } from '../../ward/leave-year'
import { firstDateIn } from '../../ward/on-date'
import { isSamePeriod } from '../../ward/periods'
import type { Nurse, Ward } from '../../ward/schema'
import { monthLetters } from '../dates'
import { useDocument, useEditor } from '../editor-context'
import { shortFigure } from '../figures'
import { minutesFigure, stretchWords } from './leave-words'

interface Props {
  readonly year: Period
  readonly calendar: LeaveCalendar
  readonly onEnter: (nurse: string) => void
}

/** A bar for each absence, and no element for a day. It is one tab stop, within which the arrow keys move. */
export function YearTable({ year, calendar, onEnter }: Props): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const [lastFocused, setLastFocused] = useState<string>()
  const stop = calendar.rows.find(({ nurse }) => nurse.id === lastFocused) ?? calendar.rows[0]
  const length = lengthOf(year)
  const hasEntitlements = ward.nurses.some(({ leave }) => leave)

  function showDayAt(nurse: string, { currentTarget, target, clientX }: MouseEvent): void {
    if (target !== currentTarget) return
    const { left, width } = currentTarget.getBoundingClientRect()
    const day = Math.min(length - 1, Math.max(0, Math.floor((length * (clientX - left)) / width)))
    showCell(editor, { nurse, date: addDays(year.start, day) })
  }

  function onBarKey({ key }: KeyboardEvent, nurse: string, { absence, dates }: Stretch): void {
    if (key === 'Delete') editor.tools.setState({ absenceOf: { nurse, dates, code: absence.code } })
  }

  return (
    <>
      <p className="leave-legend soft">
        <span>
          <i data-kind="booked" /> {t`Booked leave`}
        </span>
        <span>
          <i data-kind="asked" /> {t`Asked for`}
        </span>
        <span>
          <i data-kind="other" /> {t`Other absence`}
        </span>
        <span>
          <i data-kind="count" /> {t`How many are on leave`}
        </span>
        {calendar.rows.some(({ nurse }) => offStaff(nurse, year).length > 0) && (
          <span>
            <i data-kind="off-staff" /> {t`Not on the staff`}
          </span>
        )}
        <span id="leave-keys">{t`Click a name to enter leave or take it back, and a day to see it in the roster. Arrow keys move about.`}</span>
      </p>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- The keys come from its buttons. */}
      <table className="leave-table" aria-label={t`Leave`} aria-describedby="leave-keys" onKeyDown={moveFocus}>
        <thead>
          <tr>
            <th scope="col">{t`Nurse`}</th>
            {hasEntitlements && <th scope="col">{t`Entitled`}</th>}
            <th scope="col">{t`Booked`}</th>
            {hasEntitlements && <th scope="col" className="left">{t`Hours left`}</th>}
            {hasEntitlements && <th scope="col">{t`Days left`}</th>}
            <th scope="col" className="year">
              <span className="unseen">{t`Absences`}</span>
              <YearHead year={year} calendar={calendar} most={ward.mostOnLeave} />
            </th>
          </tr>
        </thead>
        <tbody style={{ '--days': dayShading(year, calendar) } as CSSProperties}>
          {calendar.rows.map(({ nurse, stretches }) => (
            <tr key={nurse.id}>
              <th scope="row">
                <button
                  type="button"
                  title={nurse.name}
                  aria-haspopup="dialog"
                  tabIndex={nurse === stop.nurse ? 0 : -1}
                  onFocus={() => setLastFocused(nurse.id)}
                  onClick={() => onEnter(nurse.id)}
                >
                  {nurse.name}
                </button>
              </th>
              <Figures ward={ward} nurse={nurse} year={year} hasEntitlements={hasEntitlements} />
              {/* oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-noninteractive-element-interactions -- Keys use the bars. */}
              <td className="year" onClick={(event) => showDayAt(nurse.id, event)}>
                {offStaff(nurse, year).map((days) => (
                  <i key={days.first} data-kind="off-staff" style={placed(days, length)} />
                ))}
                {stretches.map((stretch) => (
                  <button
                    key={stretch.first}
                    type="button"
                    data-kind={stretch.kind}
                    style={placed(stretch, length)}
                    tabIndex={-1}
                    title={`${nurse.name}: ${stretchWords(stretch)}`}
                    aria-label={`${nurse.name}: ${stretchWords(stretch)}`}
                    onClick={() => showCell(editor, { nurse: nurse.id, date: stretch.dates.start })}
                    onKeyDown={(event) => onBarKey(event, nurse.id, stretch)}
                  />
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  )
}

interface FiguresProps {
  readonly ward: Ward
  readonly nurse: Nurse
  readonly year: Period
  readonly hasEntitlements: boolean
}

function Figures({ ward, nurse, year, hasEntitlements }: FiguresProps): ReactElement {
  const { account, booked } = useMemo(() => {
    const entitlement = entitlementIn(nurse, year)
    const own = entitlement ? leaveYearOf(ward, nurse, entitlement) : leaveYearOn(ward, nurse, middleOf(year))
    return { account: own, booked: own?.booked ?? bookedIn(ward, nurse, year) }
  }, [ward, nurse, year])
  if (!hasEntitlements) return <td>{minutesFigure(booked)}</td>
  const left = account?.left ?? 0
  const day = leaveDayMinutes(ward, nurse, isWithin(year, ward.period.end) ? ward.period.end : firstDateIn(nurse, year))
  const ownDates = account && !isSamePeriod(account.period, year) ? say(periodText(account.period)) : undefined
  return (
    <>
      <td title={ownDates}>
        {account && minutesFigure(account.entitled)}
        {ownDates && (
          <>
            <span aria-hidden>*</span>
            <span className="unseen"> {ownDates}</span>
          </>
        )}
      </td>
      <td>{minutesFigure(booked)}</td>
      <td className={left < 0 ? 'left overdrawn' : 'left'}>
        {account && (left < 0 ? t`${{ hours: minutesFigure(-left) }} overdrawn` : minutesFigure(left))}
      </td>
      <td className="soft">{account && day !== undefined && left >= 0 && shortFigure(left / day)}</td>
    </>
  )
}

/** The months, and how many are on leave each day. */
function YearHead({
  year,
  calendar,
  most,
}: Pick<Props, 'year' | 'calendar'> & { readonly most?: number }): ReactElement {
  const { away, excesses } = calendar
  const height = Math.max(3, (most ?? 0) + 1, ...away.map(({ length }) => length))
  const steps = away.map(({ length }) => `V${height - length}h1`).join('')
  return (
    <div className="year-head" aria-hidden>
      {monthStarts(year).map((date) => {
        const first = daysBetween(year.start, date)
        return (
          <span key={date} className="month" style={{ left: placed({ first, last: first }, away.length).left }}>
            {away.length - first > 12 && monthLetters(date)}
          </span>
        )
      })}
      <svg viewBox={`0 0 ${away.length} ${height}`} preserveAspectRatio="none">
        <title>{t`How many are on leave`}</title>
        <path d={`M0 ${height}${steps}V${height}z`} />
        {most !== undefined && <line x2={away.length} y1={height - most} y2={height - most} />}
      </svg>
      {excesses.map((excess, index) => (
        <span key={index} className="excess" style={placed(excess, away.length)} />
      ))}
    </div>
  )
}

function monthStarts(year: Period): IsoDate[] {
  return datesOf(year).filter((date, day) => dayOfMonth(date) === 1 || (day === 0 && dayOfMonth(date) < 20))
}

/** One gradient for all rows: every other month is shaded, and so is each day on which too many are on leave. */
function dayShading(year: Period, { excesses }: LeaveCalendar): string {
  const marked = new Set(excesses.flatMap(({ first, last }) => daysFrom(first, last)))
  const colours = datesOf(year).map((date, day) =>
    marked.has(day) ? 'var(--excess)' : Number(date.slice(5, 7)) % 2 === 0 ? 'var(--month)' : 'transparent',
  )
  const stops = colours.flatMap((colour, day) =>
    colour === colours[day + 1] ? [] : `${colour} 0 ${(100 * (day + 1)) / colours.length}%`,
  )
  return `linear-gradient(to right, ${stops.join(', ')})`
}

/** The days of the year before the nurse's first day, and after the last. */
function offStaff({ leaves, ...nurse }: Nurse, year: Period): Pick<Stretch, 'first' | 'last'>[] {
  const before = { first: 0, last: daysBetween(year.start, firstDateIn(nurse, year)) - 1 }
  const after = { first: daysBetween(year.start, leaves ?? year.end) + 1, last: lengthOf(year) - 1 }
  return [before, after].filter(({ first, last }) => first <= last)
}

function placed({ first, last }: Pick<Stretch, 'first' | 'last'>, days: number): CSSProperties {
  return { left: `${(100 * first) / days}%`, width: `${(100 * (last - first + 1)) / days}%` }
}

/** Left and right go along a nurse's name and absences; up and down go to the next name. */
function moveFocus(event: KeyboardEvent): void {
  const row = event.target instanceof Element ? event.target.closest('tr') : null
  const buttons = [...(row?.querySelectorAll('button') ?? [])]
  const at = buttons.findIndex((button) => button === event.target)
  const targets: Partial<Record<string, HTMLElement | null>> = {
    ArrowLeft: buttons[at - 1],
    ArrowRight: buttons[at + 1],
    Home: buttons[0],
    End: buttons.at(-1),
    ArrowUp: row?.previousElementSibling?.querySelector('button'),
    ArrowDown: row?.nextElementSibling?.querySelector('button'),
  }
  if (event.key in targets) event.preventDefault()
  targets[event.key]?.focus()
}
