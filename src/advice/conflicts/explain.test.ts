import fc from 'fast-check'
import { produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { Translator, say } from '../../messages/translator'
import { planOf } from '../../planning/plan'
import { reportOn } from '../../planning/report'
import { count } from '../../rules/kinds/count'
import { neverTogether } from '../../rules/kinds/never-together'
import { runLength } from '../../rules/kinds/run-length'
import { newRule, type NewRule } from '../../rules/rule'
import { demo } from '../../samples/demo'
import { finished } from '../../slicing/finished'
import { countingClock } from '../../testing/counting-clock'
import { optimumOf } from '../../testing/optimum'
import { randomWard } from '../../testing/random-ward'
import { runs } from '../../testing/series'
import { smallWard } from '../../testing/small-ward'
import { addDays, datesOf } from '../../ward/calendar'
import { REQUEST_WEIGHTS, cellAt, changeCell, readRoster, withFixedCodes } from '../../ward/cells'
import { USUAL_COVER_WEIGHTS } from '../../ward/cover'
import { FREE, WORK } from '../../ward/days'
import { isStaffed } from '../../ward/edits'
import type { Cell, Need, Request, Ward } from '../../ward/schema'
import { enterSpell } from '../../ward/sickness'
import { createAdviceContext } from '../context'
import { clauseProblem } from './clause-problem'
import type { Clause } from './clauses'
import type { Conflict } from './conflict-finder'
import { explain, type WardExplanation } from './explain'
import { remainingPlanOf } from './remaining-plan'
import { applyRemedy } from './remedies'

const british = new Translator('en-GB')

function explained(ward: Ward, from?: string) {
  return finished(explain(ward, createAdviceContext(countingClock(50)), from))
}

const canHold = (ward: Ward, clauses: readonly Clause[]) =>
  optimumOf(clauseProblem(remainingPlanOf(planOf(ward)), clauses))?.penalty === 0
const dayOf = (ward: Ward, day: number) => addDays(ward.period.start, day)
const put = (ward: Ward, nurse: string, day: number, cell: Cell) =>
  changeCell(ward, { nurse, date: dayOf(ward, day) }, cell)
const add = (ward: Ward, rule: NewRule) => ward.rules.push({ ...rule, id: 'planted' })
const oneNight = newRule(runLength, { of: ['N'], range: { most: 1 } }, 'must')

function need(ward: Ward, shifts: string[], needOn: (day: number) => Need): void {
  const dates = Object.fromEntries(datesOf(ward.period).map((date, day) => [date, needOn(day)]))
  const weekdays = Array.from({ length: 7 }, () => ({}))
  ward.cover.push({ id: 'planted', counts: { shifts }, weekdays, dates, weights: USUAL_COVER_WEIGHTS })
}

const PLANTS: Record<string, (ward: Ward) => void> = {
  'locks against a rule'(ward) {
    add(ward, oneNight)
    for (const day of [1, 2]) put(ward, 'n0', day, { code: 'N', locked: true })
  },
  'history against a promise'(ward) {
    add(ward, oneNight)
    put(ward, 'n1', -1, { code: 'N' })
    put(ward, 'n1', 0, { requests: [{ wants: 'this', days: ['N'], weight: 'must' }] })
  },
  'a shift that the nurse cannot work against a lock'(ward) {
    ward.nurses[0].cannotWork = ['N']
    put(ward, 'n0', 2, { code: 'N', locked: true })
  },
  'leave and a promise against the cover'(ward) {
    need(ward, ['N'], (day) => (day === 1 ? { least: ward.nurses.length - 1 } : {}))
    put(ward, 'n0', 1, { code: 'A', locked: true })
    put(ward, 'n1', 1, { requests: [{ wants: 'this', days: [FREE], weight: 'must' }] })
  },
  'a total against the cover'(ward) {
    add(ward, newRule(count, { range: { most: 1 }, of: ['N'], span: 'period', charge: 'each' }, 'must'))
    need(ward, ['N'], (day) => ({ least: day === 0 ? ward.nurses.length - 1 : day < 3 ? 1 : 0 }))
  },
  'two nurses who may not meet against the cover'(ward) {
    add(ward, newRule(neverTogether, { ...neverTogether.initial(ward), nurses: ['n0', 'n1'] }, 'must'))
    need(ward, ['N'], (day) => (day === 2 ? { least: ward.nurses.length } : {}))
  },
  'locks against the most of the cover'(ward) {
    need(ward, [WORK], (day) => (day === 1 ? { most: 1 } : {}))
    for (const nurse of ['n0', 'n1']) put(ward, nurse, 1, { code: 'N', locked: true })
  },
}

function fullyStaffed(seed: number, musts: number): Ward {
  const ward = randomWard(seed, { nurses: 4, days: 12, rules: 5, musts })
  return { ...ward, nurses: ward.nurses.map(({ joins: _joins, leaves: _leaves, ...nurse }) => nurse) }
}

/** A conflict that is shared holds one clash for each of its nurses. */
function clashesIn({ heading, nurses, clauses }: Conflict): (readonly Clause[])[] {
  if (!say(heading).includes('their musts')) return [clauses]
  return nurses.map((nurse) => clauses.filter((clause) => 'nurse' in clause && clause.nurse === nurse))
}

/** Returns how many have a remedy. */
function expectTrueConflicts(ward: Ward, { conflicts }: WardExplanation): number {
  expect(conflicts).not.toEqual([])
  for (const conflict of conflicts) {
    expect(conflict.isSmallest).toBe(true)
    for (const clauses of clashesIn(conflict)) {
      expect(canHold(ward, clauses)).toBe(false)
      for (const spared of clauses.keys()) expect(canHold(ward, clauses.toSpliced(spared, 1))).toBe(true)
    }
    for (const remedy of conflict.remedies) {
      const remedied = produce(ward, (draft) => applyRemedy(draft, remedy, 'New'))
      expect(canHold(remedied, conflict.clauses)).toBe(true)
    }
  }
  return conflicts.filter(({ remedies }) => remedies.length > 0).length
}

test.each(Object.entries(PLANTS))(
  'in random wards, %s is found as a smallest clash, which each remedy removes',
  (_, plant) => {
    let remedied = 0
    const property = fc.property(fc.nat(), (seed) => {
      const ward = fullyStaffed(seed, 0.05)
      plant(ward)
      const explanation = explained(ward)
      expect(explanation.possible).toBe(false)
      remedied += Math.min(1, expectTrueConflicts(ward, explanation))
    })
    fc.assert(property, { seed: 7, numRuns: runs(4), endOnFailure: true })
    expect(remedied).toBe(runs(4))
  },
)

test('a random ward is called impossible exactly when HiGHS finds no roster', () => {
  const seen = { possible: 0, impossible: 0 }
  const property = fc.property(fc.nat(), (seed) => {
    const ward = randomWard(seed, { nurses: 4, days: 12, rules: 6, musts: 0.25 })
    const explanation = explained(ward)
    const { periodIndex, problem } = planOf(ward)
    const optimum = optimumOf(problem)
    // A shift that is locked on a day off the staff stays in any roster.
    const roster = optimum && withFixedCodes(ward, periodIndex.toCodes(optimum.roster))
    expect(explanation.possible).toBe(roster !== undefined && reportOn(ward, { roster }).hard === 0)
    if (explanation.possible) expect(reportOn(ward, { roster: explanation.roster }).hard).toBe(0)
    else expectTrueConflicts(ward, explanation)
    seen[explanation.possible ? 'possible' : 'impossible']++
  })
  fc.assert(property, { seed: 2, numRuns: runs(30), endOnFailure: true })
  expect(Math.min(seen.possible, seen.impossible)).toBeGreaterThan(5)
})

test('a clash in one row is said in sentences, with its cells and remedies', () => {
  const ward = demo()
  put(ward, 'bram', 9, { code: 'N', locked: true })
  put(ward, 'bram', 10, { code: 'E', locked: true })
  const [conflict, ...others] = explained(ward).conflicts
  expect(others).toEqual([])
  expect(conflict).toMatchObject({ nurses: ['bram'], dates: ['2027-02-10', '2027-02-11'] })
  expect(british.say(conflict.text)).toMatch(
    /^Bram de Wit, 10.{1,3}11 Feb: this nurse’s musts cannot all hold\. The rule “After .* rests at least/,
  )
  expect(british.say(conflict.text)).toContain('Bram de Wit is locked to Night on Wed 10 Feb.')
  expect(conflict.remedies.map(({ does }) => does)).toEqual(['unlock', 'unlock', 'soften-rule'])
})

test('when more nurses are away than the clash needs, it names them all, eases them all, and single cells come last among the remedies', () => {
  // Two of six are needed, so five who are away are enough to clash.
  const ward = smallWard({ Ann: 'A', Bea: 'A', Cas: 'A', Dot: 'A', Eve: 'A', Fay: 'A' }, 'EL')
  const [{ nurses, besides, cells, remedies }] = explained(ward).conflicts
  expect(nurses).toHaveLength(5)
  expect(besides.map((text) => british.say(text))).toEqual(['Ann has Annual leave on Mon 1 Feb.'])
  expect(cells).toHaveLength(6)
  expect(remedies[0]).toMatchObject({ cells: { length: 6 } })
  expect(remedies.slice(0, 2).map(({ does }) => does)).toEqual(['soften-leave', 'change-cover'])
})

test.each<[string, Cell]>([
  ['promised', { requests: [{ wants: 'this', days: ['A'], weight: 'must' }] }],
  ['typed in', { code: 'A', locked: true }],
])('one remedy ends a week with too much leave %s, and keeps it as wishes', (_, leave) => {
  const ward = smallWard({ Ann: '-----', Bea: '-----', Cor: '-----' }, 'E')
  const nurses = ward.nurses.map(({ id }) => id)
  for (const nurse of nurses) for (const day of [1, 2, 3]) put(ward, nurse, day, leave)
  const [remedy] = explained(ward).conflicts[0].remedies
  const eased = produce(ward, (draft) => applyRemedy(draft, remedy, 'New'))
  expect(explained(eased).possible).toBe(true)
  const wished = nurses.filter(
    (id) => cellAt(eased, id, dayOf(ward, 3)).requests?.[0].weight === REQUEST_WEIGHTS.strong,
  )
  expect(wished).toEqual(nurses)
  expect(british.say(remedy.text)).toMatch(/these 3 nurses for 2.{1,3}4 Feb into strong wishes/)
})

test('no remedy cancels sickness, or drops a request', () => {
  const ward = smallWard({ Ann: 'E', Bea: 'A', Cas: 'A' }, 'E')
  const request: Request = { wants: 'not', days: ['L'], weight: 20 }
  put(ward, 'bea', 0, { requests: [request] })
  enterSpell(ward, { nurse: 'ann', dates: ward.period })
  const [{ remedies }] = explained(ward).conflicts
  expect(remedies.map(({ does }) => does)).toContain('soften-leave')
  for (const remedy of remedies) {
    const { cells } = produce(ward, (draft) => applyRemedy(draft, remedy, 'New'))
    expect(cells.ann).toBe(ward.cells.ann)
    expect(cells.bea[dayOf(ward, 0)].requests).toContainEqual(request)
  }
})

test('one rule that the history of several nurses breaks is one clash, with one remedy', () => {
  const rule = newRule(count, { range: { most: 1 }, of: ['E'], span: { days: 7 }, charge: 'each' }, 'must')
  const ward = smallWard({ Ann: '---', Bea: '---', Cas: '---', Dot: '---' }, '', [rule])
  for (const nurse of ['ann', 'bea', 'dot']) for (const day of [-2, -1]) put(ward, nurse, day, { code: 'E' })
  const explanation = explained(ward)
  expect(explanation.conflicts).toMatchObject([{ remedies: [{ does: 'soften-rule' }] }])
  expect(say(explanation.conflicts[0].heading)).toBe('Ann, Bea and Dot: their musts cannot all hold.')
  expectTrueConflicts(ward, explanation)
})

describe('with days that are past', () => {
  const oneEarly = newRule(runLength, { of: ['E'], range: { most: 1 } }, 'must')

  test('they cannot change, so they count as history and are no remedy', () => {
    const ward = smallWard({ Ann: 'E-', Bea: '-A' }, 'E', [oneEarly])
    expect(explained(ward).possible).toBe(true)
    const [{ parts, cells, remedies }] = explained(ward, dayOf(ward, 1)).conflicts
    expect(parts.map((part) => british.say(part))).toContain(
      'What Ann had before today counts too. In the week before, the roster had Early on Mon 1 Feb.',
    )
    expect(cells).toContainEqual({ nurse: 'ann', date: dayOf(ward, 0) })
    expect(remedies.map(({ does }) => does)).toEqual(['clear', 'change-cover', 'soften-rule', 'add-nurse'])
  })

  test('what went wrong on them alone is no clash', () => {
    const ward = smallWard({ Ann: 'EE--', Bea: 'AAA-' }, 'E', [oneEarly])
    expect(explained(ward).possible).toBe(false)
    const { roster } = explained(ward, dayOf(ward, 3))
    expect(roster?.ann.slice(0, 3)).toEqual(['E', 'E', ''])
    expect([roster?.ann[3], roster?.bea[3]]).toContain('E')
    expect(explained(ward, dayOf(ward, 40)).roster).toEqual(readRoster(ward))
  })

  test('a random ward keeps them, and is called impossible exactly when HiGHS finds no roster for the rest', () => {
    const verdicts = new Set<boolean | null>()
    for (let seed = 1; seed <= 15; seed++) {
      const ward = randomWard(seed, { nurses: 4, days: 12, rules: 6, musts: 0.25 })
      const { possible, roster = {} } = explained(ward, dayOf(ward, 2))
      expect(possible, `seed ${seed}`).toBe(
        optimumOf(remainingPlanOf(planOf(ward), dayOf(ward, 2)).problem) !== undefined,
      )
      for (const [nurse, row] of Object.entries(roster)) {
        const past = [0, 1].filter((day) => isStaffed(ward, { nurse, date: dayOf(ward, day) }))
        for (const day of past) expect(row[day]).toBe(readRoster(ward)[nurse][day])
      }
      verdicts.add(possible)
    }
    expect(verdicts).toEqual(new Set([true, false]))
  })
})

test('a shift on a day off the staff is a clash only while it is locked', () => {
  const ward = smallWard({ Ada: '-AE' }, '')
  ward.nurses[0].leaves = dayOf(ward, 0)
  put(ward, 'ada', 1, { locked: true })
  expect(explained(ward).roster).toEqual({ ada: ['', 'A', ''] })

  put(ward, 'ada', 2, { locked: true })
  const { possible, conflicts } = explained(ward)
  expect(possible).toBe(false)
  expect(conflicts.map(({ cells }) => cells)).toEqual([[{ nurse: 'ada', date: '2027-02-03' }]])
  expect(
    [...conflicts[0].parts, ...conflicts[0].remedies.map(({ text }) => text)].map((text) => british.say(text)),
  ).toEqual([
    'Ada is locked to Early on Wed 3 Feb.',
    'Ada is not on the staff on Wed 3 Feb.',
    'Unlock Early for Ada on Wed 3 Feb',
  ])
})
