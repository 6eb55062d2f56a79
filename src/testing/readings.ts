import type { SheetReading } from '../sheets/reading'

/** What the reader would give for these rows of cells. 1 February 2027 is a Monday. */
export function readingOf(rows: readonly (readonly string[])[], more: Partial<SheetReading> = {}): SheetReading {
  return {
    start: '2027-02-01',
    days: rows[0].length,
    nurses: rows.map((cells, row) => ({ name: `Nurse ${row + 1}`, place: { row, column: 0 }, cells, places: [] })),
    datePlaces: [],
    missingDays: [],
    questions: [],
    leftOut: [],
    notes: [],
    sheet: 0,
    layout: 'across',
    linesAreColumns: false,
    legend: [],
    ...more,
  }
}

/** A rotation such as 'EELLNN....', with one nurse starting on each of its days. A dot is a blank. */
export function rotating(cycle: string, days = 28): string[][] {
  const codeAt = (day: number): string => cycle[day % cycle.length].replace('.', '')
  return Array.from({ length: cycle.length }, (_, nurse) =>
    Array.from({ length: days }, (_day, day) => codeAt(nurse + day)),
  )
}
