// The blocks as they are listed: under the hardest shift that each holds, and once for all weekdays that cost alike.
import type { RotationBlocks } from '../../advice/rotations/blocks'

export interface ListedBlock {
  readonly codes: readonly string[]
  readonly cost: number
  /** The days on which it can begin at this cost, in order. */
  readonly weekdays: number[]
}

/** Hardest shift first; under each, the cheapest first, then the plainest and the shortest. */
export function blockLists({
  hardestFirst,
  blocks,
}: Pick<RotationBlocks, 'hardestFirst' | 'blocks'>): [string, ListedBlock[]][] {
  const merged = new Map<string, ListedBlock>()
  for (const { codes, cost, weekday } of blocks.toSorted((a, b) => a.weekday - b.weekday)) {
    const key = JSON.stringify([codes, cost])
    const block = merged.get(key) ?? { codes, cost, weekdays: [] }
    block.weekdays.push(weekday)
    merged.set(key, block)
  }
  const kinds = ({ codes }: ListedBlock): number => new Set(codes).size
  const sorted = [...merged.values()].sort(
    (a, b) => a.cost - b.cost || kinds(a) - kinds(b) || a.codes.length - b.codes.length,
  )
  const hardestIn = ({ codes }: ListedBlock): string | undefined => hardestFirst.find((code) => codes.includes(code))
  return hardestFirst.map((code) => [code, sorted.filter((block) => hardestIn(block) === code)])
}
