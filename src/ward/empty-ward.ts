import type { Period } from './calendar'
import { FORMAT, VERSION, type Ward } from './schema'

export function emptyWard(name: string, period: Period, timeZone = 'UTC'): Ward {
  return {
    format: FORMAT,
    version: VERSION,
    name,
    timeZone,
    period,
    weekStart: 0,
    weekend: { first: 5, length: 2, nightBefore: false },
    holidays: [],
    shifts: [],
    groups: [],
    nurses: [],
    cover: [],
    rules: [],
    cells: {},
  }
}
