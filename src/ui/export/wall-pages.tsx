import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { TOTALS, meaningOf, type ExportedRoster } from '../../formats/exports/exported-roster'
import { holidayLines } from '../../formats/exports/legend'
import { daySlices, pageRows, type PageRows, type Slice } from '../../formats/exports/pages'
import { printable } from '../../formats/exports/printable'
import { momentText } from '../../messages/message'
import { say } from '../../messages/translator'
import { monthLetters, weekdayLetter } from '../dates'
import { totalFigure } from '../figures'
import { dayClass, dayNumber } from './printed-day'
import { PrintedMark } from './printed-mark'

/** What a landscape page leaves for the rows and the key, in A4, which is less tall than Letter. */
const ROOM_MM = 166
const KEY_LINE_MM = 5
const CHARACTERS_IN_A_KEY_LINE = 150
const TALLEST_ROW_MM = 8
const LONG_NAME = 24
const LONGEST_MONTH = 31

export function WallPages({ roster, time }: { readonly roster: ExportedRoster; readonly time: number }): ReactElement {
  const pages = daySlices(roster.days.length).flatMap((days) =>
    pageRows(roster.rows.length, roster.cover.length).map((rows) => ({ days, ...rows })),
  )
  return (
    <>
      {pages.map((page, at) => (
        <section key={at} className="wall-page">
          <header>
            <h1>{roster.title}</h1>
            <p>
              {t`Printed ${{ time: momentText(time) }}`}
              {pages.length > 1 && <> · {t`page ${{ page: at + 1 }} of ${{ pages: pages.length }}`}</>}
            </p>
          </header>
          <WallTable roster={roster} {...page} />
        </section>
      ))}
    </>
  )
}

interface Props extends PageRows {
  readonly roster: ExportedRoster
  readonly days: Slice
}

function WallTable({ roster, days: { from, to }, nurses, cover: lines }: Props): ReactElement {
  const days = roster.days.slice(from, to)
  const rows = roster.rows.slice(nurses.from, nurses.to)
  const cover = roster.cover.slice(lines.from, lines.to)
  // Totals are the whole period's, so they stand after its last day.
  const totals = to === roster.days.length && rows.length > 0 ? roster.totals : []
  const holidays = holidayLines(days).map(({ text }) => `* ${text}`)
  const legendLength = [...roster.legend.map(meaningOf), ...holidays].reduce((sum, text) => sum + text.length + 8, 0)
  const room = ROOM_MM - KEY_LINE_MM * Math.ceil(legendLength / CHARACTERS_IN_A_KEY_LINE)
  const height = `${Math.min(TALLEST_ROW_MM, room / (rows.length + cover.length))}mm`
  const showsMonths = roster.days.some(({ date }, at) => at > 0 && date.endsWith('-01'))

  return (
    <>
      <table className={days.length > LONGEST_MONTH ? 'narrow' : undefined}>
        <thead>
          <tr>
            <th className="who">{rows.length > 0 ? t`Name` : t`On duty`}</th>
            {days.map((day, at) => (
              <th key={day.date} className={dayClass(day)}>
                {showsMonths && (at === 0 || day.date.endsWith('-01')) && <small>{monthLetters(day.date)}</small>}
                <small>{weekdayLetter(day.date)}</small>
                {dayNumber(day)}
              </th>
            ))}
            {totals.map((total) => (
              <th key={total} className="sum">
                {total === 'weekends' ? t`Week\u00ADends` : say(TOTALS[total])}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id} style={{ height }}>
              <RowName name={row.name} />
              {row.marks.slice(from, to).map((mark, at) => (
                <td key={days[at].date} className={dayClass(days[at])}>
                  {mark && <PrintedMark mark={mark} />}
                </td>
              ))}
              {totals.map((total, at) => (
                <td key={total} className="sum">
                  {totalFigure(total, row.totals[at])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        <tbody className="heads">
          {cover.map((line) => (
            <tr key={line.id} style={{ height }}>
              <RowName name={line.name} />
              {line.days.slice(from, to).map(({ heads, least }, at) => (
                <td key={days[at].date} className={dayClass(days[at])}>
                  {heads < least ? <b>{`${heads}/${least}`}</b> : heads}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <ul className="printed-key">
        {roster.legend.map((mark) => (
          <li key={mark.letter}>
            <PrintedMark mark={mark} /> {meaningOf(mark)}
          </li>
        ))}
        {holidays.map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
    </>
  )
}

function RowName({ name }: { readonly name: string }): ReactElement {
  return (
    <th className={name.length > LONG_NAME ? 'who long' : 'who'}>
      <span>
        <bdi>{printable(name)}</bdi>
      </span>
    </th>
  )
}
