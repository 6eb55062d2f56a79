import { produce } from 'immer'
import { expect, test } from 'vitest'
import { reportOn } from '../planning/report'
import { succession } from '../rules/kinds/succession'
import { newRule, numbered } from '../rules/rule'
import { randomWard } from '../testing/random-ward'
import { runs } from '../testing/series'
import { wardFault } from '../validation/ward-fault'
import { addCoverLine } from '../ward/cover-edits'
import { emptyWard } from '../ward/empty-ward'
import { wardSchema, type Shift, type Ward } from '../ward/schema'
import { removeGroup, removeNurse, removeShift, type Effects } from './removal'

const shift = (code: string, tail?: string): Shift => ({
  code,
  name: '',
  kind: 'shift',
  minutes: 480,
  worked: true,
  colour: '#ffffff',
  ...(tail && { tail }),
})

function smallWard() {
  const ward = emptyWard('', { start: '2027-02-01', end: '2027-02-07' })
  ward.shifts = [shift('E'), shift('L'), shift('N', 'n'), shift('n')]
  ward.groups = [{ id: 'team', name: 'Team' }]
  ward.nurses = [{ id: 'ann', name: 'Ann', groups: ['team'], cannotWork: ['L'] }]
  addCoverLine(ward, { shifts: ['L'] }, { least: 1 })
  addCoverLine(ward, { shifts: ['E', 'L'] }, { least: 2 })
  for (const [index, line] of ward.cover.entries()) line.id = `c${index + 1}`
  ward.cover[1].group = 'team'
  ward.rules = numbered([
    newRule(succession, { ...succession.initial(ward), first: ['L'], next: ['E'] }, 'must'),
    newRule(succession, { ...succession.initial(ward), first: ['N'], next: ['E', 'L'] }, 5, { who: { group: 'team' } }),
  ])
  ward.cells.ann = {
    '2027-01-31': { code: 'L' },
    '2027-02-01': { code: 'L', locked: true },
    '2027-02-02': { code: 'N', requests: [{ wants: 'not', days: ['L'], weight: 20 }] },
    '2027-02-03': { code: 'n' },
  }
  return ward
}

test('deleting a shift takes what named it alone, and leaves the rest without it', () => {
  const ward = smallWard()
  expect(removeShift(ward, 'L')).toEqual({
    cells: 1,
    otherCells: 1,
    requests: { removed: 1, changed: 0 },
    rules: { removed: ['r1'], changed: ['r2'] },
    cover: { removed: ['c1'], changed: ['c2'] },
    nurses: ['ann'],
    rotations: { emptied: [], left: [] },
  })
  expect(ward.cells.ann).toEqual({ '2027-02-02': { code: 'N' }, '2027-02-03': { code: 'n' } })
})

test('a night that takes two cells goes whole, but its second cell stays for another night that uses it', () => {
  const [ward, sharing] = [smallWard(), smallWard()]
  sharing.shifts.push(shift('M', 'n'))
  expect([removeShift(ward, 'N').cells, removeShift(sharing, 'N').cells]).toEqual([2, 2])
  expect(ward.shifts.map(({ code }) => code)).toEqual(['E', 'L'])
  expect(sharing.shifts.map(({ code }) => code)).toEqual(['E', 'L', 'n', 'M'])
})

test('the rules and cover of a deleted group go with it', () => {
  const ward = smallWard()
  removeGroup(ward, 'team')
  expect([...ward.rules, ...ward.cover].map(({ id }) => id)).toEqual(['r1', 'c1'])
})

const cellsOf = (ward: Ward) => Object.values(ward.cells).flatMap((cells) => Object.values(cells))
const filled = (ward: Ward) => cellsOf(ward).filter(({ code }) => code).length
const asked = (ward: Ward) => cellsOf(ward).flatMap(({ requests = [] }) => requests).length

/** A rule that only loses an exception binds those who remain as it did. */
function affected<Item extends { id: string }>(before: Item[], after: Item[]) {
  const textOf = (item: Item) => JSON.stringify({ ...item, except: undefined })
  return {
    removed: before.filter(({ id }) => !after.some((item) => item.id === id)).map(({ id }) => id),
    changed: after.filter((item) => !before.map(textOf).includes(textOf(item))).map(({ id }) => id),
  }
}

test('any deletion leaves a sound ward, widens nothing, and does just what it says', () => {
  for (let seed = 1; seed <= runs(15); seed++) {
    const before = randomWard(seed)
    const deletions: ((ward: Ward) => Effects)[] = [
      ...before.shifts.map((one) => (ward: Ward) => removeShift(ward, one.code)),
      ...before.nurses.map((one) => (ward: Ward) => removeNurse(ward, one.id)),
      ...before.groups.map((one) => (ward: Ward) => removeGroup(ward, one.id)),
    ]
    for (const remove of deletions) {
      const said: Effects[] = []
      const after = produce(before, (draft) => void said.push(remove(draft)))
      const [{ cells, otherCells, requests, rules, cover }] = said
      expect(wardFault(wardSchema.parse(after)), `seed ${seed}`).toBeUndefined()
      expect(() => reportOn(after)).not.toThrow()
      expect(filled(before) - filled(after)).toBe(cells + otherCells)
      expect(asked(before) - asked(after)).toBe(requests.removed)
      expect(affected(before.rules, after.rules)).toEqual(rules)
      expect(affected(before.cover, after.cover)).toEqual(cover)
      for (const { id, who } of after.rules) expect(who).toEqual(before.rules.find((rule) => rule.id === id)?.who)
      for (const { id, group } of after.cover) expect(group).toBe(before.cover.find((line) => line.id === id)?.group)
    }
  }
}, 60_000)
