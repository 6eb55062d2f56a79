import { produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { readWard } from '../../formats/ward-file'
import { say } from '../../messages/translator'
import { removeNurse, removeShift } from '../../references/removal'
import { Random } from '../../solver/random'
import { on, rowOf, weekOf } from '../../testing/editing'
import { randomWard } from '../../testing/random-ward'
import { addDays } from '../../ward/calendar'
import { cellAt, changeCell } from '../../ward/cells'
import type { Ward } from '../../ward/schema'
import type { SheetReading } from '../reading'
import { planFor, type Decisions, type ImportPlan } from './import-plan'
import { importSheet, planError } from './import-sheet'

/** Cells are parted by commas. The ward's week starts on 1 February 2027. */
function sheet(rows: Record<string, string>, more: Partial<SheetReading> = {}): SheetReading {
  const nurses = Object.entries(rows).map(([name, cells], row) => ({
    name,
    place: { row, column: 0 },
    cells: cells.split(','),
    places: [],
  }))
  const none = {
    datePlaces: [],
    missingDays: [],
    questions: [],
    leftOut: [],
    notes: [],
    legend: [],
    linesAreColumns: false,
  }
  return { ...none, start: '2027-02-01', days: nurses[0].cells.length, nurses, sheet: 0, layout: 'across', ...more }
}

function take(before: Ward, reading: SheetReading, decisions?: Decisions, title = '') {
  const plan = planFor(before, reading, [title], decisions)
  let losses = ''
  const ward = produce(before, (draft) => {
    const outcome = importSheet(draft, plan)
    losses = [...outcome.leftOut, ...outcome.losses].map(say).join(' ')
  })
  return { plan, losses, ward: readWard(ward) }
}

const asked = ({ names, codes }: ImportPlan) =>
  Object.fromEntries(
    [...names, ...codes.values()].filter(({ isAsked }) => isAsked).map(({ text, answer }) => [text, answer]),
  )

function locked(ward: Ward, day: number) {
  changeCell(ward, on('ann', day), { locked: true })
  return ward
}

describe('as a roster', () => {
  test('exact names and letters are not asked about', () => {
    const { plan, ward, losses } = take(weekOf(), sheet({ ann: 'E,e,E2,-,AL,Early,off' }))
    expect([plan.use, asked(plan), losses, rowOf(ward, 'ann')]).toEqual(['roster', {}, '', 'EE2-AE-'])
    expect(ward.sheetAnswers).toBeUndefined()
  })

  test.each([
    ['code:', 'E------'],
    ['code:L', 'ELL----'],
    ['out', 'EE-----'],
  ] as const)('a blank answered with %s', (answer, row) => {
    const { ward } = take(weekOf('LE-----'), sheet({ ann: 'E,,' }), { codes: new Map([['~', answer]]) })
    expect(rowOf(ward, 'ann')).toBe(row)
  })

  test('a day that the sheet lacks says nothing', () => {
    const { plan, ward } = take(weekOf('LLL----'), sheet({ ann: 'E,,E' }, { missingDays: ['2027-02-02'] }))
    expect([asked(plan), rowOf(ward, 'ann')]).toEqual([{}, 'ELE----'])
  })

  test('locks hold, and the planner is told', () => {
    const { ward, losses } = take(locked(weekOf('LL-----'), 1), sheet({ ann: 'E,E,E' }))
    expect([rowOf(ward, 'ann'), losses]).toEqual(['ELE----', 'Locks keep 1 cell unchanged (ann).'])
  })

  test('the mark for any absence keeps the one that the ward has', () => {
    const before = weekOf('S------')
    before.shifts.push({ ...before.shifts[5], code: 'S', letter: 'S' })
    const { plan, ward, losses } = take(before, sheet({ ann: 'Abs,Abs,E' }))
    expect([asked(plan), rowOf(ward, 'ann')]).toEqual([{}, 'SAE----'])
    expect(losses).toContain('first kind of leave: 1 cell')
  })

  test('nothing is left out in silence', () => {
    const before = weekOf()
    before.nurses[0].leaves = '2027-02-02'
    const decisions: Decisions = { names: new Map([['Zed', 'out']]), codes: new Map([['~q', 'out']]) }
    const { losses } = take(before, sheet({ ann: 'E,Q,E', Zed: 'E,E,E' }), decisions)
    expect(losses).toMatch(/“Zed” is left out.*“Q” is left out, in 1 cell.*after the nurse leaves: 1 cell \(ann\)/)
  })

  test('a ward is not filled past its size', () => {
    const many = Object.fromEntries(Array.from({ length: 999 }, (_, at) => [`Nurse ${at}`, 'E']))
    expect(say(planError(weekOf(), planFor(weekOf(), sheet(many), [])) ?? '')).toContain('1001 nurses')
  })

  test.each([
    ['2027-02-08', 7, { start: '2027-02-08', end: '2027-02-14' }],
    ['2027-03-29', 33, { start: '2027-04-01', end: '2027-04-30' }],
    ['2027-03-21', 31, { start: '2027-03-21', end: '2027-04-20' }],
    ['2027-01-30', 9, { start: '2027-02-01', end: '2027-02-07' }],
  ])('a sheet from %s of %i days leads to its period', (start, days, period) => {
    const { ward } = take(weekOf(), sheet({ ann: Array(days).fill('E').join() }, { start }))
    expect(ward.period).toEqual(period)
    expect(cellAt(ward, 'ann', start).code).toBe('E')
  })
})

describe('a night that takes two cells', () => {
  test.each([
    ['N,n,E', 'NnE----'],
    ['N,,E', 'NnE----'],
    ['N,N,N,N', 'NnNn---'],
    ['E,E,N', 'EENn---'],
    ['N,明,-,N,明', 'Nn-Nn--'],
  ])('written as %s', (cells, row) => {
    expect(rowOf(take(weekOf(), sheet({ ann: cells })).ward, 'ann')).toBe(row)
  })

  test('comes and goes whole', () => {
    expect(rowOf(take(weekOf('-Nn----'), sheet({ ann: 'E,E' })).ward, 'ann')).toBe('EE-----')
    expect(rowOf(take(locked(weekOf('LL-----'), 1), sheet({ ann: 'N,n,E' })).ward, 'ann')).toBe('LLE----')
    expect(rowOf(take(locked(weekOf('Nn-----'), 0), sheet({ ann: 'E,E,E' })).ward, 'ann')).toBe('NnE----')
  })

  test('is known by its pairs, whatever its letters', () => {
    const paired = sheet({ ann: 'Y,G,Y,G,E,Y,G', bea: 'G,E,Y,G,L,L,Y' })
    expect(rowOf(take(weekOf(), paired).ward, 'ann')).toBe('NnNnENn')
  })

  test('is made where the ward has no night', () => {
    const before = weekOf()
    before.shifts.splice(3, 2)
    const { ward } = take(before, sheet({ ann: '夜,明,-,夜,明' }))
    const night = ward.shifts.find(({ code }) => code === '夜')
    expect(rowOf(ward, 'ann')).toBe(`夜${night?.tail}-夜${night?.tail}--`)
  })
})

describe('the planner’s answers', () => {
  const rows = { ANN: 'E,,09:00-17:00,sick,?', Cleo: 'L,L,L,L,L', Bank: 'E,E,E,E,E' }
  const decisions: Decisions = { names: new Map([['Bank', 'out']]), codes: new Map([['~?', 'out']]) }

  test('are asked for once', () => {
    const { plan, ward } = take(weekOf(), sheet(rows), decisions)
    expect(asked(plan)).toEqual({
      ANN: 'nurse:ann',
      Cleo: 'new',
      Bank: 'out',
      '': 'code:',
      '09:00-17:00': 'new shift',
      sick: 'new absence',
      '?': 'out',
    })
    const next = take(ward, sheet(rows, { start: '2027-02-08' }))
    expect(asked(next.plan)).toEqual({})
    expect([next.ward.nurses, next.ward.shifts, rowOf(next.ward, 'ann')]).toEqual([
      ward.nurses,
      ward.shifts,
      rowOf(ward, 'ann'),
    ])
  })

  test('are wanted where the sheet’s key contradicts the ward’s letter', () => {
    const keyed = sheet(
      { ann: 'E,L' },
      {
        legend: [
          { code: 'L', meaning: 'day off' },
          { code: 'E', meaning: 'early' },
        ],
      },
    )
    const { plan, ward } = take(weekOf(), keyed)
    expect(asked(plan)).toEqual({ L: 'code:' })
    const next = take(ward, keyed)
    expect([asked(next.plan), rowOf(next.ward, 'ann')]).toEqual([{}, 'E------'])
  })

  test('do not pass to a nurse or shift that takes a deleted one’s place', () => {
    const { ward } = take(weekOf(), sheet({ ANN: 'X' }), { codes: new Map([['~x', 'code:L']]) })
    removeNurse(ward, 'ann')
    removeShift(ward, 'L')
    expect(ward.sheetAnswers).toEqual({ names: [], codes: [] })
  })

  test('lapse with the shift that they name, and yield to a new shift with that letter', () => {
    const codes = new Map([
      ['~x', 'code:L'],
      ['~y', 'code:'],
    ] as const)
    const { ward } = take(weekOf(), sheet({ ann: 'X,Y' }), { codes })
    ward.shifts[2].code = 'Y'
    const plan = planFor(ward, sheet({ ann: 'X,Y' }), [])
    expect([Object.keys(asked(plan)), plan.codes.get('=Y')?.answer]).toEqual([['X'], 'code:Y'])
  })
})

test('history stops where the open period starts', () => {
  const { plan, ward, losses } = take(weekOf(), sheet({ ann: 'E,E,L,L,L' }, { start: '2027-01-28' }))
  expect([plan.use, rowOf(ward, 'ann'), cellAt(ward, 'ann', '2027-01-31').code]).toEqual(['history', '-------', 'L'])
  expect(losses).toContain('before the open period: 1 cell')
})

test('a sheet of strangers is likely a new ward', () => {
  expect(planFor(weekOf(), sheet({ Xenia: 'E', Yusuf: 'L' }), []).use).toBe('new ward')
})

describe('as requests', () => {
  const wishes = (ward: Ward, day: number) =>
    cellAt(ward, 'ann', addDays('2027-02-01', day))
      .requests?.map(({ wants, days, weight }) => `${wants} ${days.join()} ${weight}`)
      .join()

  test.each([
    ['', undefined],
    ['off', 'this @free 20'],
    ['-!', 'this @free 200'],
    ['e', 'this E 20'],
    ['AL !', 'this A 200'],
    ['No N', 'not N 20'],
    ['no N!; no L', 'not N 200,not L 20'],
  ])('“%s”', (cell, wanted) => {
    const { plan, ward } = take(weekOf('L------'), sheet({ ann: cell }), {}, 'Requests: Test')
    expect([asked(plan), wishes(ward, 0), rowOf(ward, 'ann')]).toEqual([{}, wanted, 'L------'])
  })

  test('a promise is not weakened, and another period need not be opened', () => {
    const before = weekOf()
    changeCell(before, on('ann', 7), { requests: [{ wants: 'this', days: ['E'], weight: 'must' }] })
    const { ward } = take(before, sheet({ ann: 'E,L' }, { start: '2027-02-08' }), { use: 'requests', turn: false })
    expect([ward.period.start, wishes(ward, 7), wishes(ward, 8)]).toEqual(['2027-02-01', 'this E must', 'this L 20'])
  })
})

test.each(Array.from({ length: 30 }, (_, seed) => seed))(
  'random sheet %i leaves a sound ward, and its locks',
  (seed) => {
    const [before, random] = [randomWard(seed), new Random(seed)]
    const texts = ['', 'off', 'Abs', 'no X!', '@any', '7-15', '__proto__', ...before.shifts.map(({ code }) => code)]
    const row = () => Array.from({ length: 20 }, () => texts[random.below(texts.length)]).join()
    const rows = Object.fromEntries(
      [...before.nurses.map(({ name }) => name), 'constructor'].map((name) => [name, row()]),
    )
    const reading = sheet(rows, { start: addDays(before.period.start, random.below(20) - 10) })
    const use = (['roster', 'history', 'requests'] as const)[seed % 3]
    const { ward } = take(before, reading, { use, turn: false })
    const lockedIn = ({ cells }: Ward) =>
      Object.values(cells).flatMap((days) =>
        Object.entries(days).flatMap(([date, cell]) => (cell.locked ? [date + (cell.code ?? '')] : [])),
      )
    expect(lockedIn(ward)).toEqual(lockedIn(before))
    expect(asked(planFor(ward, reading, [], { use }))).toEqual({})
  },
)

test.each([
  ['Dienstwünsche Februar', 'E,,off', 'requests'],
  ['Önskemål', 'E,,off', 'requests'],
  ['2月 勤務希望表', 'E,,off', 'requests'],
  ['Requests 1 Feb to 7 Feb', 'E,,off', 'requests'],
  ['February', 'no N,,off!', 'requests'],
  ['Wünsche bitte bis 15. abgeben', 'E,,off', 'roster'],
  ['★ = 希望休', 'E,,off', 'roster'],
])('a sheet headed “%s” that holds %s comes in as %s', (title, cells, use) => {
  expect(planFor(weekOf(), sheet({ ann: cells }), [title]).use).toBe(use)
})

test('in a ward with a past, what a sheet adds begins with it, and its sickness remembers the plan', () => {
  const before = { ...weekOf('EL-----'), plannedPeriods: [{ start: '2027-01-25', end: '2027-01-31' }] }
  const { ward } = take(before, sheet({ ann: 'E,Sick,,,,,', bea: ',,,,,,', Cy: ',,E,,,,' }))
  expect(ward.nurses.at(-1)).toMatchObject({ name: 'Cy', joins: '2027-02-01' })
  expect(ward.shifts.at(-1)).toMatchObject({ name: 'Sick', credit: 'rostered', from: '2027-02-01' })
  expect(cellAt(ward, 'ann', '2027-02-02').insteadOf).toBe('L')
})
