// The time from a spreadsheet's bytes to its reading, beside the time that SheetJS takes only to parse it.
import { read } from '@e965/xlsx'
import { Random } from '../src/solver/random'
import { delimited, readBytes, workbookOf, type Grid } from '../src/testing/sheets'
import { datesOf } from '../src/ward/calendar'
import { median, table } from './table'

const RUNS = 5

function rosterOf(nurses: number): Grid {
  const random = new Random(1)
  const days = datesOf({ start: '2027-03-01', end: '2027-03-31' }).map((_, day) => day + 1)
  const name = (): string => Array.from({ length: 12 }, () => 'aeioulmnrst'[random.below(11)]).join('')
  const rows = Array.from({ length: nurses }, () => [name(), ...days.map(() => ['E', 'L', 'N', ''][random.below(4)])])
  return [['Ward 4, March 2027'], ['Name', ...days], ...rows]
}

async function milliseconds(work: () => unknown): Promise<number[]> {
  const times: number[] = []
  for (let run = 0; run < RUNS; run++) {
    const began = performance.now()
    await work()
    times.push(performance.now() - began)
  }
  return times
}

export async function benchReading(): Promise<void> {
  const print = table(`Reading a sheet of 31 days, in milliseconds: the first run, and the median of ${RUNS}`, {
    Format: 0,
    Nurses: 0,
    First: 0,
    Median: 0,
    'SheetJS, parsing only': 0,
  })
  for (const format of ['xlsx', 'csv']) {
    for (const nurses of [60, 600]) {
      const bytes = format === 'csv' ? delimited(rosterOf(nurses)) : workbookOf([{ rows: rosterOf(nurses) }])
      const ours = await milliseconds(async () => {
        if ((await readBytes(bytes)).nurses.length !== nurses) throw new Error('The sheet was misread.')
      })
      const theirs = await milliseconds(() => read(bytes))
      print(format, nurses, ...[ours[0], median(ours), median(theirs)].map(Math.round))
    }
  }
}
