// A week of two nurses, written as rows of letters, for tests of editing.
import { addDays, datesOf } from '../ward/calendar'
import { cellAt, changeCell, type CellRef } from '../ward/cells'
import { emptyWard } from '../ward/empty-ward'
import type { Shift, Ward } from '../ward/schema'

const START = '2027-02-01'

function shift(code: string, more: Partial<Shift> = {}): Shift {
  return { code, name: '', kind: 'shift', minutes: 480, worked: true, colour: '#ffffff', ...more }
}

/** N takes two cells, of which n is the second; A is leave, shown as AL; and 2 is shown as E2. */
export function weekOf(ann = '-------', bea = '-------'): Ward {
  const ward = emptyWard('Test', { start: START, end: addDays(START, 6) })
  ward.shifts = [
    shift('E', { name: 'Early' }),
    shift('2', { letter: 'E2' }),
    shift('L'),
    shift('N', { tail: 'n' }),
    shift('n'),
    shift('A', { letter: 'AL', kind: 'absence', worked: false }),
  ]
  for (const [id, row] of Object.entries({ ann, bea })) {
    ward.nurses.push({ id, name: id, groups: [] })
    row.split('').forEach((code, day) => code !== '-' && changeCell(ward, on(id, day), { code }))
  }
  return ward
}

/** Days count from 0. */
export function on(nurse: string, day: number): CellRef {
  return { nurse, date: addDays(START, day) }
}

export function rowOf(ward: Ward, nurse: string): string {
  return datesOf(ward.period).reduce((row, date) => row + (cellAt(ward, nurse, date).code || '-'), '')
}

/** A # for each locked cell. */
export function locksOf(ward: Ward, nurse: string): string {
  return datesOf(ward.period).reduce((row, date) => row + (cellAt(ward, nurse, date).locked ? '#' : '-'), '')
}
