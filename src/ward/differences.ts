// How two states of one ward differ, in the few terms that help the planner to choose between them.
import { diffWards } from './diff'
import { isSameData } from './same-data'
import type { Cell, Ward } from './schema'

export interface Differences {
  /** Cells, of any month, with another shift; with other requests; and with another lock and nothing else. */
  readonly shifts: number
  readonly requests: number
  readonly locks: number
  /** Cells with another note, or other times really worked. */
  readonly details: number
  /** Names of the nurses who are in only one of the two. */
  readonly onlyEarlier: readonly string[]
  readonly onlyLater: readonly string[]
  /** The other fields that differ. */
  readonly fields: readonly (keyof Ward)[]
}

export function differencesOf(earlier: Ward, later: Ward): Differences {
  const counts = { shifts: 0, requests: 0, locks: 0, details: 0 }
  const count = (a: Cell = {}, b: Cell = {}): void => {
    if ((a.code ?? '') !== (b.code ?? '')) counts.shifts++
    else if (a.locked !== b.locked) counts.locks++
    if (!isSameData(a.requests, b.requests)) counts.requests++
    if (a.note !== b.note || !isSameData(a.times, b.times)) counts.details++
  }
  const touched = new Set<keyof Ward>()
  for (const { kind, path, before, after } of diffWards(earlier, later)) {
    if (kind === 'cells') for (const date in { ...before, ...after }) count(before?.[date], after?.[date])
    else if (path.length > 0 && path[0] !== 'cells') touched.add(path[0] as keyof Ward)
  }
  return {
    ...counts,
    onlyEarlier: namesOnlyIn(earlier, later),
    onlyLater: namesOnlyIn(later, earlier),
    fields: [...touched].filter((field) => !isSameData(earlier[field], later[field])),
  }
}

export function isSameWard(a: Ward, b: Ward): boolean {
  const { shifts, requests, locks, details, fields } = differencesOf(a, b)
  return shifts + requests + locks + details + fields.length === 0
}

function namesOnlyIn(ward: Ward, other: Ward): string[] {
  const others = new Set(other.nurses.map(({ id }) => id))
  return ward.nurses.filter(({ id }) => !others.has(id)).map(({ name }) => name)
}
