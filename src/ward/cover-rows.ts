// The cover lines of the open period, as the rows of a table.
import type { IsoDate } from './calendar'
import { historiesOf } from './histories'
import { coverIn, holdsOn } from './on-date'
import { isSameData } from './same-data'
import type { CoverLine, Ward } from './schema'

/** Versions of a line share a row, unless they count other shifts or other nurses, and so go by another name. */
export function coverRowsIn(ward: Ward): CoverLine[][] {
  return historiesOf(coverIn(ward)).flatMap((history) => {
    const rows: CoverLine[][] = []
    for (const line of history) {
      const row = rows.find(([{ counts, group }]) => group === line.group && isSameData(counts, line.counts))
      if (row) row.push(line)
      else rows.push([line])
    }
    return rows
  })
}

/** On a date that none of them holds, any one gives the heads, and asks for none. */
export function lineOn(row: readonly CoverLine[], date: IsoDate): CoverLine {
  return row.find((line) => holdsOn(line, date)) ?? row[0]
}
