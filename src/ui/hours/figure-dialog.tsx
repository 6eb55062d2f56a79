// The days that make one figure. A balance before them opens month by month.
import { t } from '@lingui/core/macro'
import { useRef, useState, type ReactElement } from 'react'
import { creditedOf, hoursAccountOf, type HourFigure, type HoursAccount } from '../../accounts/hours'
import { ledgerOf, monthsBefore, type LedgerLine } from '../../accounts/ledger'
import { showCell } from '../../editor/show-cell'
import { hoursFigure, signedHours } from '../../messages/hours'
import { periodText } from '../../messages/message'
import { say } from '../../messages/translator'
import type { IsoDate, Period } from '../../ward/calendar'
import type { Nurse, Ward } from '../../ward/schema'
import { fullDateWords } from '../dates'
import { useDocument, useEditor } from '../editor-context'
import { Dialog } from '../forms/dialog'
import { TextButton } from '../forms/text-button'
import { columnTitle, figureClass, figureWords, isOfDays, type Column } from './columns'
import { adjustmentWords, dayWords } from './line-words'

interface Props {
  readonly nurse: Nurse
  readonly column: Column
  readonly period: Period
  readonly onClose: () => void
}

/** A table's headings and rows. The second column holds words, and those after it figures. */
interface Lines {
  readonly headings: readonly string[]
  readonly rows: readonly {
    readonly name: string
    readonly leadsTo?: IsoDate | Period
    readonly cells: readonly string[]
  }[]
}

const plain = (minutes: number): string => hoursFigure(minutes / 60)
const signed = (minutes: number): string => signedHours(minutes / 60)

export function FigureDialog({ nurse, onClose, ...figure }: Props): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const [month, setMonth] = useState<Period>()
  const summary = useRef<HTMLParagraphElement>(null)
  const { column, period } = month ? ({ column: 'balance', period: month } as const) : figure
  const account = hoursAccountOf(ward, nurse, period)
  const { headings, rows } = linesOf(ward, account, column, period)

  function follow(to?: IsoDate | Period): void {
    if (typeof to === 'string') return showCell(editor, { nurse: nurse.id, date: to })
    setMonth(to)
    summary.current?.focus()
  }

  const actions = (
    <>
      {month && <TextButton label={t`Back to all months`} onClick={() => follow()} />}
      <TextButton label={t`Close`} look="main" onClick={onClose} />
    </>
  )
  return (
    <Dialog
      title={`${nurse.name}: ${columnTitle(column)}`}
      wide={!isOfDays(column)}
      actions={actions}
      onClose={onClose}
    >
      <p ref={summary} tabIndex={-1} className="hours-summary">
        {say(periodText(period))}: <b>{figureWords(column, account[column])}</b>
      </p>
      {rows.length === 0 ? (
        <p>{t`Nothing was planned or entered before these dates, so the balance starts at 0.`}</p>
      ) : (
        <div className="hours-days">
          <table className="hours-lines" aria-label={columnTitle(column)}>
            <thead>
              <tr>
                {headings.map((heading, at) => (
                  <th key={heading} scope="col" className={at < 2 ? 'words' : undefined}>
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(({ name, leadsTo, cells }, row) => (
                <tr key={row}>
                  <th scope="row">
                    {leadsTo ? (
                      <button type="button" onClick={() => follow(leadsTo)}>
                        {name}
                      </button>
                    ) : (
                      name
                    )}
                  </th>
                  {cells.map((cell, at) => (
                    <td key={at} className={at === 0 ? 'words' : figureClass(cell)}>
                      {cell}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </Dialog>
  )
}

function linesOf(ward: Ward, account: HoursAccount, column: Column, period: Period): Lines {
  if (isOfDays(column)) return dayLines(ward, account, column)
  if (column === 'balanceBefore') return monthLines(ward, account, period)
  const ledger = ledgerOf(account, period)
  if (column === 'adjusted') {
    const rows = ledger.flatMap(({ date, adjustment }) =>
      adjustment
        ? { name: fullDateWords(date), cells: [adjustmentWords(adjustment), signedHours(adjustment.hours)] }
        : [],
    )
    return { headings: [t`Date`, t`What`, t`Hours`], rows }
  }
  const before = { name: columnTitle('balanceBefore'), cells: ['', '', '', '', signed(account.balanceBefore)] }
  const rows = ledger.flatMap((line, at) => {
    const { date, day, change, balance } = line
    // A run of days with nothing planned takes one row.
    if (isEmpty(line)) {
      if (isEmpty(ledger[at - 1])) return []
      const next = ledger.findIndex((other, later) => later > at && !isEmpty(other))
      const end = ledger[(next < 0 ? ledger.length : next) - 1].date
      return { name: say(periodText({ start: date, end })), cells: [t`Never planned`, '', '', '', signed(balance)] }
    }
    const hours = day ? [plain(day.due), plain(day.worked + creditedOf(day))] : ['', '']
    const cells = [
      ledgerWords(ward, account.nurse, line),
      ...hours,
      change === undefined ? '' : signed(change),
      signed(balance),
    ]
    return { name: fullDateWords(date), leadsTo: day?.date, cells }
  })
  return { headings: [t`Date`, t`What`, t`Due`, t`Worked or credited`, t`Change`, t`Balance`], rows: [before, ...rows] }
}

function isEmpty(line: LedgerLine | undefined): boolean {
  return line?.day !== undefined && !line.day.isPlanned && line.day.worked + creditedOf(line.day) === 0
}

function ledgerWords(ward: Ward, nurse: Nurse, { day, adjustment }: LedgerLine): string {
  if (!day) return adjustment ? adjustmentWords(adjustment) : t`Opening balance`
  const why = !day.hasContract ? t`No contract hours` : !day.isPlanned && t`Never planned`
  return [dayWords(ward, nurse, day.date), why].filter(Boolean).join(' · ')
}

function dayLines(ward: Ward, { nurse, days }: HoursAccount, figure: HourFigure): Lines {
  const rows = days
    .filter((day) => day[figure] > 0)
    .map(({ date, [figure]: minutes }) => ({
      name: fullDateWords(date),
      leadsTo: date,
      cells: [dayWords(ward, nurse, date), plain(minutes)],
    }))
  return { headings: [t`Date`, t`What`, t`Hours`], rows }
}

function monthLines(ward: Ward, { nurse }: HoursAccount, { start }: Period): Lines {
  const { balance } = nurse
  const opening =
    balance && balance.on <= start
      ? [{ name: fullDateWords(balance.on), cells: [t`Opening balance`, '', signedHours(balance.hours)] }]
      : []
  const rows = monthsBefore(ward, nurse, start).map(({ period, account }) => ({
    name: say(periodText(period)),
    leadsTo: period,
    cells: [
      account.days.some(({ isPlanned }) => !isPlanned) ? t`Some days were never planned` : '',
      signed(account.balance - account.balanceBefore),
      signed(account.balance),
    ],
  }))
  return { headings: [t`Dates`, t`What`, t`Change`, t`Balance`], rows: [...opening, ...rows] }
}
