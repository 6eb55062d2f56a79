import { freeze, produce } from 'immer'
import { expect, test } from 'vitest'
import { wardFileText } from '../formats/ward-file'
import { setLetter } from '../references/lettering'
import { removeGroup, removeNurse, removeShift } from '../references/removal'
import { Random } from '../solver/random'
import { on, weekOf } from '../testing/editing'
import { pick, someEdit } from '../testing/random-edits'
import { randomWard } from '../testing/random-ward'
import { assign } from './assign'
import { addDays } from './calendar'
import { changeCell } from './cells'
import { BLANK, applyDiff, diffWards, invertDiff, type WardDiff } from './diff'
import { neighbourPeriod, turnToPeriod } from './periods'
import { publish } from './publish-edits'
import { addRotation, removeRotation } from './rotation-edits'
import type { Ward } from './schema'
import { addShift, freeLetter } from './shift-edits'
import { addNurses, changeNurse, moveNurse } from './staff'

type Edit = (draft: Ward) => unknown

const SEEDS = 100
const WEEK = freeze(weekOf('EE-----', 'LL-----'), true)

const edited = (ward: Ward, edit: Edit): Ward => produce(ward, (draft) => void edit(draft))
const diffOf = (ward: Ward, edit: Edit): WardDiff => diffWards(ward, edited(ward, edit))

function anyEdit(random: Random, ward: Ward): Edit {
  const { id } = pick(random, ward.nurses)
  const date = addDays(ward.period.start, random.below(3))
  return pick<Edit>(random, [
    someEdit(random, ward),
    someEdit(random, ward),
    (draft) => addNurses(draft, [{ name: 'New', groups: ['Fresh'] }]),
    (draft) => draft.nurses.length > 1 && removeNurse(draft, id),
    (draft) => moveNurse(draft, id, 0),
    (draft) => changeNurse(draft, id, { hoursPerWeek: pick(random, [undefined, 20]), leaves: '2100-01-01' }),
    (draft) => removeGroup(draft, 'team'),
    addShift,
    (draft) => draft.shifts.length > 2 && removeShift(draft, pick(random, draft.shifts).code),
    (draft) => setLetter(draft, draft.shifts[0], freeLetter(draft, '')),
    (draft) => draft.rules.reverse(),
    (draft) => draft.holidays.unshift({ date, name: 'Feast' }),
    (draft) => draft.cover.length > 0 && assign(draft.cover[0], { dates: { ...draft.cover[0].dates, [date]: {} } }),
    (draft) => addRotation(draft, [['', '', '', '', '', '', '']], [{ nurse: id, week: 0 }], 'start'),
    (draft) => removeRotation(draft, draft.rotations?.[0].id ?? ''),
    (draft) => publish(draft, new Date(random.below(3))),
    (draft) => turnToPeriod(draft, neighbourPeriod(draft, 1)),
  ])
}

/** The edits of `someEdit` need a rule and a cover line. */
function afterEdits(random: Random, ward: Ward, count: number): Ward {
  const next = edited(ward, anyEdit(random, ward))
  const kept = next.rules.length > 0 && next.cover.length > 0 ? next : ward
  return count === 1 ? kept : afterEdits(random, kept, count - 1)
}

function someWard(random: Random, seed: number): Ward {
  return afterEdits(random, freeze(randomWard(seed), true), 4)
}

/** As `WardChange` defines it. */
function overlap(ones: WardDiff, others: WardDiff): boolean {
  const covers = (a: WardDiff[number], b: WardDiff[number]): boolean => {
    if (!a.path.every((key, depth) => key === b.path[depth])) return false
    if (a.kind === 'value' || !a.before || !a.after) return true
    if (a.kind === 'order') return b.kind === 'order' && b.path.length === a.path.length
    return (
      b.kind === 'cells' && Object.keys({ ...a.before, ...a.after }).some((date) => b.before?.[date] ?? b.after?.[date])
    )
  }
  return ones.some((one) => others.some((other) => covers(one, other) || covers(other, one)))
}

test('a diff leads to the second ward and its inverse to the first, byte for byte, even after JSON', () => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const random = new Random(seed)
    const a = someWard(random, seed)
    for (const b of [afterEdits(random, a, 1), afterEdits(random, a, 6), randomWard(seed + 1)]) {
      const diff = JSON.parse(JSON.stringify(structuredClone(diffWards(a, b)))) as WardDiff
      expect(wardFileText(applyDiff(a, diff)), `seed ${seed}`).toBe(wardFileText(b))
      expect(wardFileText(applyDiff(b, invertDiff(diff))), `seed ${seed}`).toBe(wardFileText(a))
    }
    expect(applyDiff(BLANK, diffWards(BLANK, a))).toEqual(a)
    expect(diffWards(a, structuredClone(a))).toEqual([])
  }
})

test('diffs of edits to different things give the same ward in either order', () => {
  // What both add to one list stands in the order in which it came.
  let apart = 0
  for (let seed = 1; seed <= 2 * SEEDS; seed++) {
    const random = new Random(seed)
    const base = someWard(random, seed)
    const [one, other] = [0, 1].map(() => diffWards(base, afterEdits(random, base, 1)))
    if (one.length === 0 || other.length === 0 || overlap(one, other)) continue
    apart++
    const [first, second] = [[one, other].reduce(applyDiff, base), [other, one].reduce(applyDiff, base)]
    const added = (diff: WardDiff): string[] =>
      diff.filter(({ before }) => before === undefined).map(({ path }) => path.slice(0, -1).join())
    const left = diffWards(first, second).filter(
      ({ kind, path }) => kind !== 'order' || ![one, other].every((diff) => added(diff).includes(path.join())),
    )
    expect(left, `seed ${seed}`).toEqual([])
  }
  expect(apart).toBeGreaterThan(SEEDS)
})

test('a change is addressed by id and date, and a move changes only the order', () => {
  const { date } = on('ann', 0)
  expect(diffOf(WEEK, (draft) => changeNurse(draft, 'bea', { name: 'Bo' }))).toEqual([
    { kind: 'value', path: ['nurses', 'bea', 'name'], before: 'bea', after: 'Bo' },
  ])
  expect(diffOf(WEEK, (draft) => changeCell(draft, on('ann', 0), { code: 'L' }))).toEqual([
    { kind: 'cells', path: ['cells', 'ann'], before: { [date]: { code: 'E' } }, after: { [date]: { code: 'L' } } },
  ])
  expect(diffOf(WEEK, (draft) => moveNurse(draft, 'bea', 0))).toMatchObject([{ kind: 'order', path: ['nurses'] }])
})

test('a change finds its nurse after a move, and says so when the nurse is gone', () => {
  const renaming = diffOf(WEEK, (draft) => changeNurse(draft, 'bea', { name: 'Bo' }))
  const moved = edited(WEEK, (draft) => moveNurse(draft, 'bea', 0))
  expect(applyDiff(moved, renaming).nurses[0]).toMatchObject({ id: 'bea', name: 'Bo' })
  const without = edited(WEEK, (draft) => removeNurse(draft, 'bea'))
  expect(() => applyDiff(without, renaming)).toThrow('nurses/bea/name')
})

test('what did not change stays the same object, and all that did is frozen', () => {
  const diff = diffOf(WEEK, (draft) => {
    changeNurse(draft, 'bea', { cannotWork: ['E'] })
    changeCell(draft, on('ann', 0), { requests: [{ wants: 'not', days: ['E'], weight: 1 }] })
  })
  const ward = applyDiff(WEEK, structuredClone(diff))
  const kept = ({ shifts, nurses, cells }: Ward): unknown[] => [
    shifts,
    nurses[0],
    nurses[1].groups,
    cells.bea,
    cells.ann[on('ann', 1).date],
  ]
  for (const [index, part] of kept(ward).entries()) expect(part).toBe(kept(WEEK)[index])
  const isFrozen = (value: unknown): boolean =>
    typeof value !== 'object' || !value || (Object.isFrozen(value) && Object.values(value).every(isFrozen))
  expect(isFrozen(ward)).toBe(true)
  expect(applyDiff(WEEK, [])).toBe(WEEK)
})

test('with dates, no row is walked', () => {
  const unlisted = (ward: Ward): Ward => {
    const ownKeys = (): never => expect.unreachable('The row was walked.')
    return { ...ward, cells: { ...ward.cells, ann: new Proxy(ward.cells.ann, { ownKeys }) } }
  }
  const after = edited(WEEK, (draft) => changeCell(draft, on('ann', 0), { code: 'L' }))
  expect(diffWards(unlisted(WEEK), unlisted(after), () => [on('ann', 0).date])).toEqual(diffWards(WEEK, after))
})
