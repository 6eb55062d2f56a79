import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { say } from '../../messages/translator'
import { reportOn } from '../../planning/report'
import { readingOf, rotating } from '../../testing/readings'
import { periodAfter } from './next-period'
import { propose, proposedWard } from './proposal'

const CHOICES = { name: 'Test', timeZone: 'Europe/London' }
const from = (rows: string[][]) => propose(readingOf(rows))
const kinds = (rows: string[][]) =>
  Object.fromEntries(from(rows).meanings.map(({ code, kind, night }) => [code, night ? 'night' : kind]))
const weekly = (week: string) => Array.from({ length: 28 }, (_, day) => week[day % 7].replace('.', ''))

describe('codes', () => {
  test('spellings of one code are one shift', () => {
    const rows = rotating('EE..').map((row, at) => row.map((code) => code && ['Early', 'EARLY', 'ｅarly '][at % 3]))
    expect(from(rows).ward.shifts).toMatchObject([{ code: 'E', name: 'Early' }])
  })

  test.each(['Nn', 'YG', 'N-'])('%s, always together, is one night in two cells', (night) => {
    const { ward } = from(rotating(`DD.D${night}..`))
    expect(ward.shifts).toMatchObject([{ code: 'D' }, { night: true, tail: night[1] }, { code: night[1] }])
    expect(ward.cover.map(({ id }) => id)).toEqual(['D', night[0]])
  })

  test('a rotation of a day and a night is two shifts', () => {
    expect(kinds(rotating('DN..'))).toEqual({ D: 'shift', N: 'night', '': 'off' })
  })

  test('with no blanks, the code that gathers at weekends is the day off', () => {
    expect(kinds(['KKKKKZZ', 'JJJJJZZ', 'ZZKKKKK', 'JJZJJJZ'].map(weekly))).toEqual({
      K: 'shift',
      J: 'shift',
      Z: 'off',
    })
  })

  test('where days off are written, blanks on weekdays are a shift', () => {
    expect(kinds(['.....XX', '..NNXXX', 'NNXX...'].map(weekly))).toEqual({ '': 'shift', N: 'night', X: 'off' })
  })

  test('the shift that leads to no other is the night', () => {
    expect(kinds(rotating('KKJJQQ...'))).toEqual({ K: 'shift', J: 'shift', Q: 'night', '': 'off' })
  })

  test('a correction stands, and the rest follows from it', () => {
    const corrections = new Map([['Q', { kind: 'absence', worked: false } as const]])
    const { ward } = propose(readingOf(rotating('KKJJQQ...')), corrections)
    expect(ward.cover.map(({ id }) => id).sort()).toEqual(['J', 'K'])
  })

  describe('one that stands for another', () => {
    const withCharge = (code: string) =>
      rotating('DDNN....').map((row, at) => row.map((one) => (at === 0 && one === 'D' ? code : one)))
    const shiftsOf = (...given: Parameters<typeof propose>) => propose(...given).ward.shifts.map(({ code }) => code)

    test.each(['D*', '#d', 'D?'])('%s is D with a remark: it counts for its cover, and is remembered', (text) => {
      const { ward, meanings } = from(withCharge(text))
      expect(ward.cover).toEqual(from(withCharge('D')).ward.cover)
      expect(meanings.at(-1)).toMatchObject({ code: text, sameAs: 'D', isGuess: true })
      expect(ward.sheetAnswers?.codes).toContainEqual({ text, code: 'D' })
    })

    test('it is a shift of its own if the legend or the planner says so', () => {
      const rows = withCharge('D*')
      expect(shiftsOf(readingOf(rows, { legend: [{ code: 'D*', meaning: 'Short day' }] }))).toContain('D*')
      expect(shiftsOf(readingOf(rows), new Map([['D*', { kind: 'shift' }]]))).toContain('D*')
    })

    test('the planner can say it of any code, and a circle leaves one shift', () => {
      const reading = readingOf(withCharge('IC'))
      const same = new Map([['IC', { sameAs: 'D' }]])
      expect(shiftsOf(reading, same)).toEqual(['D', 'N'])
      expect(shiftsOf(reading, same.set('D', { sameAs: 'IC' }))).toHaveLength(2)
    })
  })

  test('no times are made up, and the codes are remembered', () => {
    const { ward } = from(rotating('EELLNN....'))
    expect(ward.shifts.map(({ times }) => times)).toEqual([undefined, undefined, undefined])
    expect(ward.sheetAnswers?.codes).toContainEqual({ text: '', code: '' })
  })
})

describe('staffing', () => {
  test('one odd day does not change the cover', () => {
    const rows = ['DDDDD..', 'DDDDD..', '..DDDDD'].map(weekly)
    rows[0][9] = rows[1][9] = ''
    expect(from(rows).ward.cover[0].weekdays).toEqual([2, 2, 3, 3, 3, 1, 1].map((n) => ({ least: n, most: n })))
  })

  test('days for which the sheet has nothing are no days without nurses', () => {
    const rows = rotating('DD..').map((row) => row.map((code, day) => (day < 14 ? code : '')))
    const { ward } = from(rows)
    expect(ward.cover[0].weekdays.map(({ least }) => least)).toEqual([2, 2, 2, 2, 2, 2, 2])
    expect(ward.cells[ward.nurses[0].id]['2027-02-20']).toBeUndefined()
  })

  test('leave does not shrink a contract', () => {
    const rows = ['DDDDD..', 'DDDDD..', 'DDD....'].map(weekly)
    rows[1].fill('Leave', 7, 12).fill('Leave', 14, 19)
    expect(from(rows).ward.nurses.map(({ hoursPerWeek }) => hoursPerWeek)).toEqual([40, 40, 24])
  })

  test('headings become groups', () => {
    const reading = readingOf(rotating('DD.'))
    const nurses = reading.nurses.map((nurse, at) => ({ ...nurse, heading: at < 2 ? 'Red' : 'Blue' }))
    const { ward } = propose({ ...reading, nurses })
    const groups = ward.nurses.map((nurse) => ward.groups.find(({ id }) => nurse.groups.includes(id))?.name)
    expect(groups).toEqual(['Red', 'Red', 'Blue'])
  })

  test('a nurse who keeps to one shift is kept to it', () => {
    const ward = proposedWard(from([weekly('EEEEE..'), ...rotating('EELLNN....')]), CHOICES)
    expect(ward.nurses.flatMap(({ cannotWork }) => cannotWork ?? [])).toEqual(['L', 'N'])
  })
})

describe('rules', () => {
  const rows = rotating('EELLNN....')
  const afterNights = (sheet: string[][]) => from(sheet).offers.find(({ key }) => key === 'after N')

  test('come with their evidence, and the sheet keeps every must', () => {
    const proposal = from(rows)
    expect(proposal.offers.map(({ evidence }) => say(evidence))).toContain('Nobody worked more than 6 days in a row.')
    expect(afterNights(rows)).toMatchObject({ rule: { weight: 'must' }, isEvident: true })
    const ward = proposedWard(proposal, CHOICES)
    expect(reportOn({ ...ward, period: { start: '2027-02-01', end: '2027-02-28' } }).hard).toBe(0)
  })

  test('one with an exception says so, and is only preferred', () => {
    const larger = [...rows, ...rows].with(0, rows[0].with(6, 'E'))
    const offer = afterNights(larger)
    expect(say(offer?.evidence ?? '')).toBe('Nobody had Early or Late the day after Night, with 1 exception.')
    expect(offer).toMatchObject({ rule: { weight: 100 } })
  })

  test('only those that stay ticked come in', () => {
    const proposal = from(rows)
    const ticks = new Map(proposal.offers.map(({ key }) => [key, key === 'after N']))
    const { rules } = proposedWard(proposal, { ...CHOICES, ticks, weights: new Map([['after N', 100]]) })
    expect(rules).toMatchObject([{ kind: 'succession', weight: 100 }])
  })

  test('sheets filled at random show hardly any', () => {
    let state = 7
    const cell = () => ['E', 'L', 'N', '', ''][(state = (state * 16_807) % 2_147_483_647) % 5]
    const sheets = Array.from({ length: 10 }, () => Array.from({ length: 12 }, () => Array.from({ length: 28 }, cell)))
    const evident = sheets.flatMap((sheet) => from(sheet).offers.filter(({ isEvident }) => isEvident))
    expect(evident.length).toBeLessThanOrEqual(2)
  }, 60_000)
})

test.each([
  ['2027-01-01', '2027-01-31', '2027-02-01', '2027-02-28'],
  ['2027-02-21', '2027-03-20', '2027-03-21', '2027-04-20'],
  ['2027-05-27', '2027-06-30', '2027-07-01', '2027-07-31'],
  ['2027-04-01', '2027-05-03', '2027-05-01', '2027-05-31'],
  ['2027-02-08', '2027-03-07', '2027-03-08', '2027-04-04'],
  ['2027-01-04', '2027-01-31', '2027-02-01', '2027-02-28'],
  ['2027-02-15', '2027-02-28', '2027-03-01', '2027-03-14'],
])('after %s to %s comes %s to %s', (first, last, start, end) => {
  expect(periodAfter({ start: first, end: last }).period).toEqual({ start, end })
})

test('an empty roster, or one of too many codes, is refused in words', () => {
  expect(() => from([weekly('.......')])).toThrow('The roster is empty')
  expect(() => from([Array.from({ length: 101 }, (_, n) => `c${n}`)])).toThrow('101 different codes')
})

test('any cells and corrections give a ward that opens', { timeout: 60_000 }, () => {
  const code = fc.constantFrom('', '', 'N', 'n', '明', '@work', 'constructor', '7-7', '22-6', 'AL', 'x', '=A1', 'a b')
  const sheet = fc
    .integer({ min: 1, max: 35 })
    .chain((days) => fc.array(fc.array(code, { minLength: days, maxLength: days }), { minLength: 1, maxLength: 4 }))
  const kind = fc.constantFrom(...(['off', 'absence', 'shift', 'tail', 'unplanned'] as const))
  fc.assert(
    fc.property(sheet, fc.array(fc.tuple(code, fc.record({ kind }))), (rows, corrections) => {
      fc.pre(rows.flat().some(Boolean))
      const ward = proposedWard(propose(readingOf(rows), new Map(corrections)), CHOICES)
      expect(reportOn(ward).nurses).toHaveLength(rows.length)
    }),
    { seed: 4, numRuns: 40 },
  )
})

describe('a nurse who was there for half of the month', () => {
  const halved = (cycle: string) => {
    const rows = rotating(cycle)
    rows[0].fill('', 0, 16)
    rows[1].fill('', 12)
    return rows
  }

  test('has a whole contract, and a first or last day', () => {
    const { nurses } = proposedWard(from(halved('EELLNXXX')), CHOICES)
    expect(new Set(nurses.map(({ hoursPerWeek }) => hoursPerWeek)).size).toBe(1)
    expect(nurses.slice(0, 2)).toMatchObject([{ joins: '2027-02-17' }, { leaves: '2027-02-12' }])
    expect(nurses.filter(({ joins, leaves }) => joins ?? leaves)).toHaveLength(2)
  })

  test('stays on the staff until it is ticked that the nurse left, where blanks are days off', () => {
    const proposal = from(halved('EELLN...'))
    expect(proposedWard(proposal, CHOICES).nurses[1].leaves).toBeUndefined()
    const ticks = new Map([[`${proposal.ward.nurses[1].id} leaves`, true]])
    expect(proposedWard(proposal, { ...CHOICES, ticks }).nurses[1].leaves).toBe('2027-02-12')
  })
})

test.each([
  [5, 8],
  [7, 5.75],
])('where a week of leave is written on %i days, each counts for %f hours', (days, hours) => {
  const rows = rotating('EELLN...')
  rows[0].fill('AL', 7, 7 + days)
  expect(from(rows).ward.shifts.find(({ code }) => code === 'AL')?.minutes).toBe(hours * 60)
})
