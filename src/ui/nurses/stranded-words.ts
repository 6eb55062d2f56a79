import { plural } from '../../rules/words'
import type { Nurse, Ward } from '../../ward/schema'
import { strandedCells, type StaffDates } from '../../ward/staff'

/** "6 filled cells and 1 request": what she would lose by these dates. It is empty when that is nothing. */
export function strandedWords(ward: Ward, nurse: Nurse, dates: StaffDates): string {
  const cells = strandedCells(ward, nurse, dates).map(([, cell]) => cell)
  const filled = cells.filter(({ code }) => code).length
  const asked = cells.flatMap(({ requests = [] }) => requests).length
  return [filled && plural(filled, 'filled cell'), asked && plural(asked, 'request')].filter(Boolean).join(' and ')
}
