// What the commands print for people to read.
import { printable } from '../formats/exports/printable'
import { textWidth } from '../formats/exports/text-width'
import type { Report } from '../planning/report'
import { brokenMusts } from '../planning/violations'
import { numberWords, plural } from '../rules/words'
import { largest } from '../ward/arithmetic'
import { WEEKDAY_NAMES, datesOf, dayOfMonth, weekdayOf } from '../ward/calendar'
import type { CodeRoster } from '../ward/cells'
import { letterOf } from '../ward/days'
import type { Ward } from '../ward/schema'

/** Columns for which `right` holds are set flush right. */
export function table(
  texts: readonly string[][],
  right: (column: number) => boolean = () => false,
  gap = '  ',
): string {
  const rows = texts.map((row) => row.map(printable))
  const widths = rows[0].map((_, column) => largest(rows.map((row) => textWidth(row[column]))))
  const padded = (cell: string, column: number): string => {
    const room = ' '.repeat(widths[column] - textWidth(cell))
    return right(column) ? room + cell : cell + room
  }
  return rows.map((row) => row.map(padded).join(gap).trimEnd()).join('\n')
}

/** "Every must holds. Penalty 270." */
export function verdict({ violations, score, open }: Report): string {
  const broken = brokenMusts(violations).length
  return [
    broken > 0 ? `${plural(broken, 'must')} broken.` : '',
    open > 0 ? `${plural(open, 'shift')} unfilled.` : '',
    broken + open === 0 ? 'Every must holds.' : '',
    `Penalty ${numberWords(score.penalty)}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

/** The roster, then its violations, worst first. */
export function reportText(ward: Ward, roster: CodeRoster, report: Report): string {
  const title = `${printable(ward.name)}, ${ward.period.start} to ${ward.period.end}`
  const problems = report.violations.map(({ hard, cost, text }) => [hard ? 'must' : numberWords(cost), text])
  const list = problems.length > 0 ? [table([['Cost', 'Problem'], ...problems], (column) => column === 0)] : []
  return [title, rosterTable(ward, roster, report), ...list, verdict(report)].join('\n\n')
}

function rosterTable(ward: Ward, roster: CodeRoster, report: Report): string {
  const dates = datesOf(ward.period)
  const letters = new Map(ward.shifts.map((shift) => [shift.code, letterOf(shift)]))
  const rows = ward.nurses.map(({ id, name }, index) => {
    const { hours, penalty } = report.nurses[index]
    return [name, ...roster[id].map((code) => letters.get(code) ?? '-'), numberWords(hours), numberWords(penalty)]
  })
  return table(
    [
      ['', ...dates.map((date) => WEEKDAY_NAMES[weekdayOf(date)].slice(0, 2)), '', ''],
      ['Nurse', ...dates.map((date) => String(dayOfMonth(date))), ' Hours', ' Penalty'],
      ...rows,
      ['Cover', ...dates.map(() => ''), '', numberWords(report.coverPenalty - report.pairPenalty)],
      ...(report.pairPenalty > 0
        ? [['Between nurses', ...dates.map(() => ''), '', numberWords(report.pairPenalty)]]
        : []),
    ],
    (column) => column > 0,
    ' ',
  )
}
