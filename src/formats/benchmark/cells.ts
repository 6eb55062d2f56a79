// Requests and fixed assignments, as the cells of a ward.
import { msg } from '@lingui/core/macro'
import { addDays } from '../../ward/calendar'
import { cellAt, changeCell } from '../../ward/cells'
import type { Nurse, Request, Ward } from '../../ward/schema'
import type { FileEntry } from './file-entry'

export function addRequest(ward: Ward, nurse: Nurse, day: FileEntry, request: Request): void {
  const date = addDays(ward.period.start, day.dayWithin(ward.period))
  const { requests = [] } = cellAt(ward, nurse.id, date)
  changeCell(ward, { nurse: nurse.id, date }, { requests: [...requests, request] })
}

export function lockCell(ward: Ward, nurse: Nurse, day: FileEntry, code: string): void {
  const date = addDays(ward.period.start, day.dayWithin(ward.period))
  if ((cellAt(ward, nurse.id, date).code ?? code) !== code) {
    throw day.error(msg`${{ name: nurse.name }} is given two different things on ${date}, and a cell holds one.`)
  }
  changeCell(ward, { nurse: nurse.id, date }, { code, locked: true })
}
