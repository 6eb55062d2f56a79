import type { ReactElement } from 'react'
import { inLine } from '../../formats/exports/direction'
import { TOTALS, type ExportedRoster, type ExportedRow } from '../../formats/exports/exported-roster'
import { holidayLines } from '../../formats/exports/legend'
import { printable } from '../../formats/exports/printable'
import { dateFormat } from '../../messages/date-formats'
import { say } from '../../messages/translator'
import { WEEK, addDays } from '../../ward/calendar'
import { monthLetters } from '../dates'
import { totalFigure } from '../figures'
import { dayClass, dayNumber } from './printed-day'
import { PrintedMark } from './printed-mark'

/** A small calendar for each nurse, or for one, to cut out and hand over. */
export function Slips({ roster, nurse }: { readonly roster: ExportedRoster; readonly nurse?: string }): ReactElement {
  const rows = roster.rows.filter(({ id }) => id === (nurse ?? id))
  return (
    <div className="slips">
      {rows.map((row) => (
        <Slip key={row.id} roster={roster} row={row} />
      ))}
    </div>
  )
}

function Slip({ roster, row }: { readonly roster: ExportedRoster; readonly row: ExportedRow }): ReactElement {
  const { days, blanksBefore } = roster
  const week = Array.from({ length: WEEK }, (_, at) => at - blanksBefore)
  const weeks = Array.from({ length: Math.ceil((blanksBefore + days.length) / WEEK) }, (_, at) =>
    week.map((day) => day + WEEK * at),
  )
  const legend = roster.legend.filter(
    (mark) => row.marks.includes(mark) && mark.name !== '' && mark.name !== mark.letter,
  )
  const notes = [
    ...legend.map(({ letter, name }) => `${inLine(letter)} = ${inLine(name)}`),
    ...holidayLines(days).map(({ text }) => `* ${text}`),
    ...roster.totals.map((total, at) => `${say(TOTALS[total])}: ${totalFigure(total, row.totals[at])}`),
  ]
  return (
    <section className="slip">
      <header>
        <h2 dir="auto">{printable(row.name)}</h2>
        <p>{roster.title}</p>
      </header>
      <table>
        <thead>
          <tr>
            {week.map((day) => (
              <th key={day}>{dateFormat({ weekday: 'short' }).format(new Date(addDays(days[0].date, day)))}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {weeks.map((indices) => (
            <tr key={indices[0]}>
              {indices.map((at) => {
                if (at < 0 || at >= days.length) return <td key={at} />
                const [day, mark] = [days[at], row.marks[at]]
                return (
                  <td key={at} className={dayClass({ ...day, startsWeek: false })}>
                    <div>
                      {dayNumber(day)} {(at === 0 || day.date.endsWith('-01')) && monthLetters(day.date)}
                      {mark && <PrintedMark mark={mark} />}
                    </div>
                    <small>{mark?.timesOn?.[day.date] ?? mark?.times}</small>
                  </td>
                )
              })}
            </tr>
          ))}
        </tbody>
      </table>
      <p>{notes.join(' · ')}</p>
    </section>
  )
}
