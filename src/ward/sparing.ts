// Which cells an edit leaves out, because it would take away an absence or go against a promise in passing.
import { addDays } from './calendar'
import { breaksPromise, cellAt, isGranted, type CellRef } from './cells'
import { DAY_OFF } from './days'
import { shiftAt, writesOf, type Entry } from './edits'
import { holdsGrantedLeave, requestsWith, type RequestEntry } from './request-edits'
import type { Request, Ward } from './schema'
import { isSameRequest } from './stretches'

type SparedFor = 'absence' | 'promise' | 'past'

export interface Sparing<Item> {
  readonly made: readonly Item[]
  readonly spared: readonly Item[]
  /** The cells that stood in the way of those spared. */
  readonly counts: Readonly<Record<SparedFor, number>>
}

type Obstacle = readonly [CellRef, Exclude<SparedFor, 'past'>]

/** An entry in a single cell is aimed at that cell, but not at the next, into which a night may run. */
export function spareEntries(ward: Ward, entries: readonly Entry[]): Sparing<Entry> {
  return split(entries, (entry) =>
    writesOf(ward, entry)
      .filter(({ date }) => entries.length > 1 || date !== entry.date)
      .flatMap((write) => obstacleTo(ward, write)),
  )
}

/** A cell with no shift has nothing to lose: clearing only unlocks it. */
export function spareFromClearing(ward: Ward, cells: readonly CellRef[]): Sparing<CellRef> {
  return split(cells, (cell): Obstacle[] => {
    if (cells.length === 1 || !shiftAt(ward, cell)) return []
    if (shiftAt(ward, cell)?.kind === 'absence') return [[cell, 'absence']]
    const isNewLoss = ([write, reason]: Obstacle): boolean =>
      reason === 'absence' || !breaksPromise(ward, write, shiftAt(ward, write)?.code ?? DAY_OFF)
    return writesOf(ward, { ...cell, code: DAY_OFF })
      .flatMap((write) => obstacleTo(ward, write))
      .filter(isNewLoss)
  })
}

/** An entry with no requests withdraws those of its cell. */
export function spareRequests(ward: Ward, entries: readonly RequestEntry[]): Sparing<RequestEntry> {
  return split(entries, (entry): Obstacle[] => {
    const { requests: before = [] } = cellAt(ward, entry.nurse, entry.date)
    if (entries.length === 1 || before.length === 0) return []
    const after = requestsWith(ward, before, entry.requests)
    const isLost = (old: Request): boolean => old.weight === 'must' && !after.some((one) => isSameRequest(one, old))
    if (before.some(isLost)) return [[entry, 'promise']]
    return holdsGrantedLeave(ward, entry, before) && !holdsGrantedLeave(ward, entry, after) ? [[entry, 'absence']] : []
  })
}

/** A range that lies on both sides of `from` is not aimed at the days before it. With no code, a cell is cleared. */
export function sparePast<Item extends CellRef & Partial<Entry>>(
  ward: Ward,
  sparing: Sparing<Item>,
  from = '',
): Sparing<Item> {
  const { made, spared, counts } = sparing
  if ([...made, ...spared].every(({ date }) => date < from)) return sparing
  const isPast = ({ nurse, date, code = DAY_OFF }: Item): boolean =>
    date < from && (cellAt(ward, nurse, date).code ?? DAY_OFF) !== code
  const past = made.filter(isPast)
  return {
    made: made.filter(({ date }) => date >= from),
    spared: [...spared, ...past].sort((a, b) => a.nurse.localeCompare(b.nurse) || a.date.localeCompare(b.date)),
    counts: { ...counts, past: past.length },
  }
}

function obstacleTo(ward: Ward, write: Entry): Obstacle[] {
  const held = shiftAt(ward, write)
  if (held?.kind === 'absence' && held.code !== write.code) return [[write, 'absence']]
  if (!breaksPromise(ward, write, write.code)) return []
  const { requests = [] } = cellAt(ward, write.nurse, write.date)
  const isOwn = requests.some((request) => request.weight === 'must' && !isGranted(ward, request, write.code))
  return [[isOwn ? write : { ...write, date: addDays(write.date, 1) }, 'promise']]
}

function split<Item>(items: readonly Item[], obstaclesTo: (item: Item) => readonly Obstacle[]): Sparing<Item> {
  const [made, spared]: Item[][] = [[], []]
  const cells = { absence: new Set<string>(), promise: new Set<string>() }
  for (const item of items) {
    const obstacles = obstaclesTo(item)
    for (const [{ nurse, date }, reason] of obstacles) cells[reason].add(`${date} ${nurse}`)
    if (obstacles.length > 0) spared.push(item)
    else made.push(item)
  }
  return { made, spared, counts: { absence: cells.absence.size, promise: cells.promise.size, past: 0 } }
}
