import { freeze, produce } from 'immer'
import { expect, test } from 'vitest'
import { dateText, periodText } from '../../messages/message'
import { say } from '../../messages/translator'
import { PlanCache } from '../../planning/plan-cache'
import { setLetter } from '../../references/lettering'
import { removeNurse, removeShift } from '../../references/removal'
import { on, rowOf, weekOf } from '../../testing/editing'
import { revertCells, publish, cellsToRevert } from '../../ward/publish-edits'
import { publishedOf } from '../../ward/published'
import type { Ward } from '../../ward/schema'
import { readWard, wardFileText } from '../ward-file'
import { changeListOf, changeListText } from './change-list'

const AT = new Date('2027-01-15T09:30:00Z')

/** Ann's week as it was published and as it is now. S is sick leave. */
function changed(was: string, now = was) {
  const ward = weekOf(was)
  ward.timeZone = 'Europe/Amsterdam'
  ward.shifts[0].times = { start: '07:00', end: '15:00' }
  ward.shifts[2].name = 'Late'
  ward.shifts.push({ ...ward.shifts[5], code: 'S', letter: undefined, name: 'Sick' })
  publish(ward, AT)
  return { ...ward, cells: weekOf(now).cells }
}

function against(ward: Ward) {
  const published = publishedOf(ward)
  if (!published) throw new Error('It is not published.')
  return published
}

const listOf = (ward: Ward, absences?: boolean) => changeListOf(ward, against(ward), { absences })
const feb = (day: number) => say(dateText(`2027-02-0${day}`))
const sentences = (ward: Ward, absences?: boolean) => listOf(ward, absences).nurses.flatMap((nurse) => nurse.sentences)
const reopened = (ward: Ward) => readWard(JSON.parse(wardFileText(ward)))

test('each change is a sentence to the nurse, and like days in a row share one', () => {
  const [heading, ...lines] = changeListText(listOf(changed('LLL-E-L', 'E--LE--'))).split('\n')
  const period = say(periodText({ start: '2027-02-01', end: '2027-02-07' }))
  expect(heading).toContain(`Changes to the roster for ${period}, since it was published on `)
  expect(heading).toMatch(/15.*10.30/)
  expect(lines).toEqual([
    '',
    'ann',
    `On ${feb(1)} you work Early (07:00–15:00) instead of working Late.`,
    `From ${feb(2)} to ${feb(3)} you are off instead of working Late.`,
    `On ${feb(4)} you work Late instead of being off.`,
    `On ${feb(7)} you are off instead of working Late.`,
  ])
})

test('the kind of an absence is told only when it is asked for, even of one that has been deleted', () => {
  const ward = changed('LAA----', 'SSL----')
  removeShift(ward, 'A')
  expect(sentences(ward)).toEqual([
    `On ${feb(1)} you are absent instead of working Late.`,
    `On ${feb(2)} you are still absent, but it is recorded differently.`,
    `On ${feb(3)} you work Late instead of being absent.`,
  ])
  expect(sentences(ward, true)[1]).toBe(`On ${feb(2)} you are absent (Sick) instead of being absent (AL).`)
})

test('a new letter for a shift is no change', () => {
  const ward = produce(changed('LLE----'), (draft) => setLetter(draft, draft.shifts[2], 'X'))
  expect([rowOf(ward, 'ann'), sentences(reopened(ward))]).toEqual(['XXE----', []])
})

test('a deleted shift keeps its name, is not taken for a new one with its code, and is not brought back', () => {
  const ward = changed('LL-----')
  removeShift(ward, 'L')
  ward.shifts.push({ ...ward.shifts[1], code: 'L', letter: undefined, name: 'Long' })
  ward.cells.ann[on('ann', 0).date] = { code: 'L' }
  expect(sentences(reopened(ward))).toEqual([
    `On ${feb(1)} you work Long instead of working Late.`,
    `On ${feb(2)} you are off instead of working Late.`,
  ])
  revertCells(ward, cellsToRevert(ward, against(ward)))
  expect(rowOf(ward, 'ann')).toBe('-------')
})

test('going back leaves no second cell of a deleted night, though another night still uses its code', () => {
  const ward = changed('Nn-----')
  ward.shifts.push({ ...ward.shifts[3], code: 'M' })
  removeShift(ward, 'N')
  expect(cellsToRevert(ward, against(ward))).toEqual([])
})

test('a deleted nurse goes from every version', () => {
  const ward = changed('LL-----')
  removeNurse(ward, 'ann')
  expect(Object.keys(reopened(ward).published?.[0].rows ?? {})).toEqual(['bea'])
})

test('publishing leaves the plan as it was', () => {
  const ward = freeze(weekOf('EE-----'), true)
  const plans = new PlanCache()
  const { problem } = plans.planOf(ward)
  expect(plans.planOf(produce(ward, (draft) => publish(draft, AT))).problem.nurses[0]).toBe(problem.nurses[0])
})

test.each([
  [{ at: 'yesterday' }, 'Published version 1: “at” (“yesterday”) is not a moment'],
  [{ codes: ['Q'] }, 'The ward has no shift “Q”.'],
  [{ codes: ['L', 'L'] }, 'Two of its codes are “L”.'],
  [{ rows: { cy: [] } }, 'The ward has no nurse “cy”.'],
  [{ rows: { ann: [0, 0] } }, 'The row of ann has 2 days, and its period has 7.'],
  [{ rows: { ann: [0, 0, 0, 0, 0, 0, 2] } }, 'The row of ann holds 2, but “codes” has 1.'],
  [{ period: { start: '2027-02-07', end: '2027-02-01' } }, 'The period ends on 2027-02-01, before it starts'],
])('a file whose version has %j is refused', (fault, words) => {
  const ward = changed('L------')
  expect(() => readWard({ ...ward, published: [{ ...ward.published?.[0], ...fault }] })).toThrow(words)
})
