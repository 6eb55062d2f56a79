import type { ReactElement } from 'react'
import { inLine } from '../../formats/exports/direction'
import { holidayLines } from '../../formats/exports/key'
import { printable } from '../../formats/exports/printable'
import { TOTALS, type Wall, type WallRow } from '../../formats/exports/wall'
import { dateFormat } from '../../messages/date-formats'
import { say } from '../../messages/translator'
import { WEEK, addDays } from '../../ward/calendar'
import { monthLetters } from '../dates'
import { shortFigure } from '../figures'
import { dayClass, dayNumber } from './printed-day'
import { PrintedMark } from './printed-mark'

/** A small calendar for each nurse, or for one, to cut out and hand over. */
export function Slips({ wall, nurse }: { readonly wall: Wall; readonly nurse?: string }): ReactElement {
  const rows = wall.rows.filter(({ id }) => id === (nurse ?? id))
  return (
    <div className="slips">
      {rows.map((row) => (
        <Slip key={row.id} wall={wall} row={row} />
      ))}
    </div>
  )
}

function Slip({ wall, row }: { readonly wall: Wall; readonly row: WallRow }): ReactElement {
  const { days, blanksBefore } = wall
  const week = Array.from({ length: WEEK }, (_, at) => at - blanksBefore)
  const weeks = Array.from({ length: Math.ceil((blanksBefore + days.length) / WEEK) }, (_, at) =>
    week.map((day) => day + WEEK * at),
  )
  const key = wall.key.filter((mark) => row.marks.includes(mark) && mark.name !== '' && mark.name !== mark.letter)
  const notes = [
    ...key.map(({ letter, name }) => `${inLine(letter)} = ${inLine(name)}`),
    ...holidayLines(days).map(({ text }) => `* ${text}`),
    ...wall.totals.map((total, at) => `${say(TOTALS[total])}: ${shortFigure(row.totals[at])}`),
  ]
  return (
    <section className="slip">
      <header>
        <h2 dir="auto">{printable(row.name)}</h2>
        <p>{wall.title}</p>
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
                    <small>{mark?.times}</small>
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
