import { freeze } from 'immer'
import { expect, test } from 'vitest'
import { historyOf, record, stepBack } from '../editor/history'
import { rosterRecipe } from '../editor/roster-recipe'
import { scoreRoster } from '../problem/scorer'
import { Random } from '../solver/random'
import { editsFrom } from '../testing/dated-edits'
import { weekOf } from '../testing/editing'
import { pick, someEdit, someRoster } from '../testing/random-edits'
import { randomWard } from '../testing/random-ward'
import { runs } from '../testing/series'
import { datesOf } from '../ward/calendar'
import { changeCell, writeRoster } from '../ward/cells'
import { USUAL_COVER_WEIGHTS } from '../ward/cover'
import { enterCodes } from '../ward/edits'
import { addRotation } from '../ward/rotation-edits'
import type { Cell, Ward } from '../ward/schema'
import { planOf, type Plan } from './plan'
import { PlanCache } from './plan-cache'
import { reportOn } from './report'

/** A copy that is not frozen shares nothing with any plan, and so is planned and judged afresh. */
function copyOf(ward: Ward): Ward {
  return structuredClone(ward)
}

function choicesIn({ problem }: Plan) {
  return problem.nurses.map(({ choices }) => choices.map(({ key }) => key))
}

test('what is remembered from edit to edit equals what is worked out afresh', () => {
  for (let seed = 1; seed <= runs(5); seed++) {
    const random = new Random(seed)
    const ward = randomWard(seed)
    // The one rule that reads cells of the period.
    ward.rules.push({ id: 'share', kind: 'even-share', weight: 1, fields: { of: 'hours', margin: 0 } })
    // Its limits give way to locks and leave.
    if (seed % 2 === 0) addRotation(ward, [['N', '', 'A', 'N', 'N', '', '']], [{ nurse: 'n0', week: 0 }], 'prefer')
    const plans = new PlanCache()
    let history = historyOf(freeze(ward, true))
    for (let step = 0; step < 20; step++) {
      history = random.below(8) === 0 ? stepBack(history) : record(history, '', someEdit(random, history.ward))
      if (step === 10) {
        const edits = Object.values(editsFrom(random, pick(random, datesOf(ward.period))))
        history = record(history, '', pick(random, edits))
      }
      if (random.below(8) === 0) {
        const abandoned = plans.reportInSteps(history.ward)
        for (let taken = 0; taken < 3; taken++) abandoned.next()
        continue
      }
      const options = pick(random, [{}, {}, {}, {}, { roster: someRoster(random, history.ward) }])
      const copy = copyOf(history.ward)
      const report = plans.reportOn(history.ward, options)
      expect(report, `seed ${seed}, step ${step}`).toEqual(reportOn(copy, options))
      expect(choicesIn(plans.planOf(history.ward))).toEqual(choicesIn(planOf(copy)))
      const { periodIndex, problem, roster } = planOf(copy)
      const { broken, unfilled, penalty } = scoreRoster(
        problem,
        options.roster ? periodIndex.toRoster(options.roster) : roster,
      )
      expect(report.score).toEqual({ broken, unfilled, penalty })
    }
  }
})

test('a share follows every way in which an absence comes to be settled, or ceases to be', () => {
  const random = new Random(1)
  const ward = weekOf('-', '-')
  const weekdays = Array.from({ length: 7 }, () => ({ least: 1 }))
  ward.shifts[2].night = true
  ward.period.end = ward.period.start
  ward.cover = [{ id: 'night', counts: { shifts: ['L'] }, weekdays, weights: USUAL_COVER_WEIGHTS }]
  ward.rules = [{ id: 'share', kind: 'even-share', weight: 1, fields: { of: 'nights', margin: 0 } }]
  const plans = new PlanCache()
  let history = historyOf(freeze(ward, true))
  const limitsIn = ({ problem }: Plan) =>
    problem.nurses.map(({ limits }) => limits.map(({ rule, least, most }) => [rule, least?.amount, most?.amount]))
  for (let step = 0; step < runs(150); step++) {
    const change = pick<Cell>(random, [
      { code: pick(random, ['A', 'L', '']) },
      { locked: pick(random, [true, undefined]) },
      { insteadOf: pick(random, ['L', '', undefined]) },
      { requests: pick(random, [undefined, [{ wants: 'this', days: ['A'], weight: pick(random, [7, 'must']) }]]) },
    ])
    const cell = { nurse: pick(random, ward.nurses).id, date: ward.period.start }
    history = record(history, '', (draft) => changeCell(draft, cell, change))
    expect(limitsIn(plans.planOf(history.ward)), `step ${step}`).toEqual(limitsIn(planOf(copyOf(history.ward))))
  }
})

test('an edit to one nurse leaves what is known of the others as it is', () => {
  const before = freeze(randomWard(3), true)
  const plans = new PlanCache()
  const known = plans.reportOn(before).nurses
  const entry = { nurse: 'n0', date: before.period.end, code: 'N' }
  const { ward } = record(historyOf(before), '', (draft) => enterCodes(draft, [entry]))
  expect(plans.reportOn(ward).nurses.map((nurse, index) => nurse === known[index])).toEqual(
    known.map(({ id }) => id !== 'n0'),
  )
})

test('a stretch of rosters written by rows leaves the same ward as the last one written by cells', () => {
  for (let seed = 1; seed <= 20; seed++) {
    const random = new Random(seed)
    const ward = freeze(randomWard(seed), true)
    const stretch = Symbol('stretch')
    const first = someRoster(random, ward)
    const second = { ...someRoster(random, ward), n0: first.n0 }
    let history = historyOf(ward)
    for (const roster of [first, second]) history = record(history, '', rosterRecipe(history.ward, roster), stretch)
    const expected = copyOf(ward)
    writeRoster(expected, second)
    expect(history.ward).toEqual(expected)
    expect(stepBack(history).ward).toEqual(ward)
  }
})
