// What the commands print for people to read.
import { plural, t } from '@lingui/core/macro'
import { printable } from '../formats/exports/printable'
import { textWidth } from '../formats/exports/text-width'
import { hoursFigure } from '../messages/hours'
import type { Text } from '../messages/message'
import { say } from '../messages/translator'
import type { Report } from '../planning/report'
import { violationText } from '../planning/violation-text'
import { brokenMusts } from '../planning/violations'
import { weekdayText } from '../rules/phrases'
import { largest } from '../ward/arithmetic'
import { datesOf, dayOfMonth, weekdayOf, type Weekday } from '../ward/calendar'
import type { CodeRoster } from '../ward/cells'
import { letterOf } from '../ward/days'
import { staffIn } from '../ward/on-date'
import type { Ward } from '../ward/schema'
import { isoPeriodText } from './iso-period'

/** Columns for which `right` holds are set flush right. */
export function table(texts: readonly Text[][], right: (column: number) => boolean = () => false, gap = '  '): string {
  const rows = texts.map((row) => row.map((text) => printable(say(text))))
  const widths = rows[0].map((_, column) => largest(rows.map((row) => textWidth(row[column]))))
  const padded = (cell: string, column: number): string => {
    const room = ' '.repeat(widths[column] - textWidth(cell))
    return right(column) ? room + cell : cell + room
  }
  return rows.map((row) => row.map(padded).join(gap).trimEnd()).join('\n')
}

export function weekdayHeading(weekday: Weekday): string {
  return say(weekdayText(weekday)).slice(0, 2)
}

/** "Every must holds. Penalty 270." */
export function verdict({ violations, score, open }: Report): string {
  const broken = brokenMusts(violations).length
  return [
    broken > 0 ? t`${plural(broken, { one: '# must', other: '# musts' })} broken.` : '',
    open > 0 ? t`${plural(open, { one: '# shift', other: '# shifts' })} unfilled.` : '',
    broken + open === 0 ? t`Every must holds.` : '',
    t`Penalty ${{ penalty: score.penalty }}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

/** The roster, then its violations, worst first. */
export function reportText(ward: Ward, roster: CodeRoster, report: Report): string {
  const title = `${printable(ward.name)}, ${say(isoPeriodText(ward.period))}`
  const problems = report.violations.map((one) => [one.hard ? t`must` : one.cost, violationText(ward, one)])
  const list = problems.length > 0 ? [table([[t`Cost`, t`Problem`], ...problems], (column) => column === 0)] : []
  return [title, rosterTable(ward, roster, report), ...list, verdict(report)].join('\n\n')
}

function rosterTable(ward: Ward, roster: CodeRoster, report: Report): string {
  const dates = datesOf(ward.period)
  const letters = new Map(ward.shifts.map((shift) => [shift.code, letterOf(shift)]))
  const staff = new Set(staffIn(ward).map(({ id }) => id))
  const hasRow = (id: string): boolean => staff.has(id) || roster[id].some(Boolean)
  const rows = ward.nurses.map(({ id, name }, index) => {
    const { hours, penalty } = report.nurses[index]
    return [name, ...roster[id].map((code) => letters.get(code) ?? '-'), hoursFigure(hours), penalty]
  })
  return table(
    [
      ['', ...dates.map((date) => weekdayHeading(weekdayOf(date))), '', ''],
      [t`Nurse`, ...dates.map(dayOfMonth), ` ${t`Hours`}`, ` ${t`Penalty`}`],
      ...rows.filter((_, index) => hasRow(ward.nurses[index].id)),
      [t`Cover`, ...dates.map(() => ''), '', report.coverPenalty - report.pairPenalty],
      ...(report.pairPenalty > 0 ? [[t`Between nurses`, ...dates.map(() => ''), '', report.pairPenalty]] : []),
    ],
    (column) => column > 0,
    ' ',
  )
}
