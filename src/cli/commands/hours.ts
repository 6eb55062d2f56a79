import { t } from '@lingui/core/macro'
import { ACCOUNT_COLUMNS, HOUR_TITLES } from '../../accounts/hour-titles'
import { datesFault } from '../../accounts/hours'
import { datesFrom, hoursById, hoursSummaries, type HoursSummary } from '../../accounts/hours-summary'
import { printable } from '../../formats/exports/printable'
import { hoursFigure, signedHours } from '../../messages/hours'
import { say } from '../../messages/translator'
import type { Period } from '../../ward/calendar'
import type { Ward } from '../../ward/schema'
import { CommandError, STATUS } from '../command-error'
import { isoPeriodText } from '../iso-period'
import { loadWard } from '../read-files'
import type { SheetAnswers } from '../sheet-options'
import { table } from '../tables'

interface Options extends SheetAnswers {
  readonly from?: string
  readonly until?: string
  readonly json?: boolean
}

type Column = keyof HoursSummary

const COLUMNS: readonly Column[] = [...ACCOUNT_COLUMNS, 'leaveLeft']
const ALWAYS_SHOWN: ReadonlySet<Column> = new Set(['balanceBefore', 'due', 'worked', 'balance'])
const SIGNED: ReadonlySet<Column> = new Set(['balanceBefore', 'adjusted', 'balance'])

export async function run(file: string, { from, until, json, ...answers }: Options): Promise<number> {
  const ward = await loadWard(file, { period: 'own', answers })
  const period = datesFrom(ward, { from, until })
  const fault = datesFault(period)
  if (fault) throw new CommandError(say(fault))
  console.log(
    json
      ? JSON.stringify({ from: period.start, until: period.end, nurses: hoursById(ward, period) })
      : textOf(ward, period),
  )
  return STATUS.done
}

function textOf(ward: Ward, period: Period): string {
  const summaries = hoursSummaries(ward, period)
  const columns = COLUMNS.filter((column) => ALWAYS_SHOWN.has(column) || summaries.some(({ hours }) => hours[column]))
  const rows = summaries.map(({ nurse, hours }) => [
    nurse.name,
    ...columns.map((column) => (SIGNED.has(column) ? signedHours : hoursFigure)(hours[column])),
  ])
  const headings = [t`Nurse`, ...columns.map((column) => HOUR_TITLES[column])]
  return `${printable(ward.name)}, ${say(isoPeriodText(period))}\n\n${table([headings, ...rows], (column) => column > 0)}`
}
