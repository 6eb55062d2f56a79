import { produce } from 'immer'
import { expect } from 'vitest'
import { applyChanges } from '../advice/fixes/changes'
import type { ChangeProposal } from '../advice/fixes/proposal-scorer'
import { reportOn, type Report } from '../planning/report'
import { wardFault } from '../validation/ward-fault'
import { cellAt } from '../ward/cells'
import { isStaffed, shiftAt } from '../ward/edits'
import type { Ward } from '../ward/schema'

/** Applies a proposal, holds it to its word on a copy that shares no remembered plan, and gives that copy's report. */
export function expectAsPromised(ward: Ward, { changes, effect, misses }: ChangeProposal, lockedCells = 0): Report {
  expect(changes.filter(({ nurse, date }) => cellAt(ward, nurse, date).locked)).toHaveLength(lockedCells)
  for (const change of changes) {
    expect(cellAt(ward, change.nurse, change.date).code ?? '').toBe(change.was)
    expect(shiftAt(ward, change)?.kind).not.toBe('absence')
    expect(isStaffed(ward, change)).toBe(true)
  }
  const changed = structuredClone(produce(ward, (draft) => applyChanges(draft, changes)))
  expect(wardFault(changed)).toBeUndefined()
  const [before, after] = [reportOn(structuredClone(ward)), reportOn(changed)]
  for (const level of ['broken', 'unfilled', 'penalty'] as const) {
    expect(after.score[level] - before.score[level]).toBeCloseTo(effect[level], 5)
  }
  expect(after.violations).toEqual(expect.arrayContaining([...misses]))
  return after
}
