// Changes to a cover line from a date, in place. A `from` that is undefined corrects the past.
import { plainOf } from './all-cells'
import { addDays, type IsoDate } from './calendar'
import { historyWith } from './histories'
import { changedFrom, editHistory, startOfChange } from './history-edits'
import { holdsOn } from './on-date'
import { isSameData } from './same-data'
import type { CoverLine, Need, Ward } from './schema'

type Dates = Record<IsoDate, Need>

const KEYS = ['counts', 'group', 'weekdays', 'holidays', 'weights'] as const

/** `change` gets a copy of the version with this id, which has the single dates of all versions. Those need no new version. */
export function changeLineFrom(
  ward: Ward,
  id: string,
  change: (line: CoverLine) => void,
  from: IsoDate | undefined,
): void {
  const history = historyWith(plainOf(ward).cover, id)
  const line = history.find((version) => version.id === id)
  if (!line) return
  const dates = singleDatesOf(history)
  const changed = JSON.parse(JSON.stringify({ ...line, dates })) as CoverLine
  change(changed)
  const start = startOfChange(line, from, ward.period)
  // A new importance replaces that of the single dates, but not of those that are past.
  const isUsualChanged = KEYS.some((key) => !isSameData(line[key], changed[key]))
  const past = Object.entries(dates).filter(([date]) => isUsualChanged && start && date < start)
  const edit = (versions: readonly CoverLine[]): CoverLine[] => changedFrom(versions, changed, KEYS, start)
  editLineHistory(ward, id, edit, { ...changed.dates, ...Object.fromEntries(past) })
}

export function editLineHistory(
  ward: Ward,
  id: string,
  edit: (history: readonly CoverLine[]) => CoverLine[],
  dates = singleDatesOf(historyWith(plainOf(ward).cover, id)),
): void {
  const settle = (history: CoverLine[]): CoverLine[] => withDates(history, dates)
  editHistory(ward.cover, id, { name: 'cover', asides: ['dates'], settle }, edit)
}

/** Where two versions have a date, that of the one which holds on it. */
export function singleDatesOf(history: readonly CoverLine[]): Dates {
  const dates: Dates = {}
  for (const line of history) {
    for (const [date, need] of Object.entries(line.dates ?? {}))
      if (holdsOn(line, date) || !(date in dates)) dates[date] = need
  }
  return dates
}

/** Each version keeps those up to the next, and of a day on either side, into which a night of its own may run. */
function withDates(history: readonly CoverLine[], dates: Dates): CoverLine[] {
  return history.map((line, at) => {
    const reach = { from: at > 0 && line.from ? addDays(line.from, -1) : undefined, until: history.at(at + 1)?.from }
    const own = Object.entries(dates).filter(([date]) => holdsOn(reach, date))
    return { ...line, dates: own.length > 0 ? Object.fromEntries(own) : undefined }
  })
}
