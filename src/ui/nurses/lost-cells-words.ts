import { plural, t } from '@lingui/core/macro'
import { listText } from '../../messages/message'
import { say } from '../../messages/translator'
import type { Nurse, Ward } from '../../ward/schema'
import { strandedCells, type StaffDates } from '../../ward/staff'

/** "6 filled cells and 1 request": what the nurse would lose by these dates. It is empty when that is nothing. */
export function lostCellsWords(ward: Ward, nurse: Nurse, dates: StaffDates): string {
  const cells = strandedCells(ward, nurse, dates).map(([, cell]) => cell)
  const filled = cells.filter(({ code }) => code).length
  const asked = cells.flatMap(({ requests = [] }) => requests).length
  const lost = [
    filled && t`${plural(filled, { one: '# filled cell', other: '# filled cells' })}`,
    asked && t`${plural(asked, { one: '# request', other: '# requests' })}`,
  ]
  return say(listText(lost.filter(Boolean), 'and'))
}
