import fc from 'fast-check'
import { produce } from 'immer'
import { expect, test } from 'vitest'
import { planOf } from '../planning/plan'
import { reportOn } from '../planning/report'
import { demo } from '../samples/demo'
import { datesOf } from '../ward/calendar'
import { changeCell, writeRoster } from '../ward/cells'
import { applySwap } from '../ward/swap'
import { dropCosts } from './drop-costs'

const { nurses, period } = demo()
const DATES = datesOf(period)

test('the preview of every drop is the change that the drop makes to the report', () => {
  const row = fc.array(fc.constantFrom('', '', '', 'E', 'D', 'L', 'N'), { minLength: 28, maxLength: 28 })
  const rows = fc.array(row, { minLength: nurses.length, maxLength: nurses.length })
  const run = fc.record({ giver: fc.nat(nurses.length - 1), first: fc.nat(27), more: fc.nat(3) })
  let compared = 0
  fc.assert(
    fc.property(rows, run, (codes, { giver, first, more }) => {
      const ward = produce(demo(), (draft) => {
        writeRoster(draft, Object.fromEntries(nurses.map(({ id }, index) => [id, codes[index]])))
        // A group's own cover line is the only kind that a swap can change.
        draft.cover.push({ ...draft.cover[0], id: 'part-timers', group: 'short' })
        changeCell(draft, { nurse: 'bram', date: DATES[first] }, { locked: true })
      })
      const before = reportOn(ward).score
      for (const drop of dropCosts(planOf(ward), nurses[giver].id, DATES.slice(first, first + more + 1)).values()) {
        if ('obstacle' in drop) continue
        const after = reportOn(produce(ward, (draft) => applySwap(draft, drop.swap))).score
        expect(drop.change).toEqual({
          broken: after.broken - before.broken,
          unfilled: after.unfilled - before.unfilled,
          penalty: after.penalty - before.penalty,
        })
        expect(drop.breaksMust || (drop.change.broken <= 0 && drop.change.unfilled <= 0)).toBe(true)
        compared++
      }
    }),
    { seed: 1, numRuns: 5 },
  )
  expect(compared).toBeGreaterThan(40)
})

test('says which drops break a must, replace a lock, or cannot be made', () => {
  const date = '2027-02-09'
  const ward = produce(demo(), (draft) => {
    changeCell(draft, { nurse: 'eva', date }, { code: 'L' })
    changeCell(draft, { nurse: 'bram', date }, { locked: true })
  })
  const drops = dropCosts(planOf(ward), 'eva', [date])
  // Anouk cannot work Late, and Hana is on leave.
  expect(drops.get('anouk')).toMatchObject({ breaksMust: true, overLock: false })
  expect(drops.get('bram')).toMatchObject({ breaksMust: false, overLock: true })
  expect(drops.get('hana')).toMatchObject({ obstacle: 'absent' })
  expect(drops.has('eva')).toBe(false)
})
