import { expect, test } from 'vitest'
import { readWard } from '../formats/ward-file'
import { createSolver } from '../solving/solver'
import { monthFrom } from '../ward/periods'
import { TEMPLATES, type Template } from './templates'
import { wardFrom } from './ward-from-template'

const { threeShifts, twelveHours, longNight } = TEMPLATES

/** Every fourth nurse works part time. The clocks change in this month. */
function wardOf(template: Template, size: number) {
  const names = Array.from({ length: size }, (_, n) => ({ name: `N${n}`, hoursPerWeek: n % 4 === 3 ? 20 : undefined }))
  const period = monthFrom('2027-03-01')
  return wardFrom({ name: 'Test', timeZone: 'Europe/London', template, names, hoursPerWeek: 36, period, monthly: true })
}

test.each(Object.values(TEMPLATES))('$title makes a ward that opens, with or without nurses', (template) => {
  for (const ward of [wardOf(template, 0), wardOf(template, 9), wardOf(template, 500)]) {
    expect(readWard(JSON.parse(JSON.stringify(ward)))).toEqual(ward)
  }
})

test('the cover takes three quarters of the hours, and the days have room for the rest', () => {
  // 12 × 36 + 4 × 20 hours a week is 9.1 shifts a day. Three quarters is 6 posts, and 3.1 are left for two shifts.
  expect(wardOf(threeShifts, 16).cover.map(({ weekdays }) => weekdays[0])).toEqual([
    { least: 3, most: 5 },
    { least: 2, most: 4 },
    { least: 1, most: 1 },
  ])
})

const CASES = [threeShifts, twelveHours, longNight].flatMap((template) =>
  [1, 3, 5, 8, 12, 20, 45].map((size) => [template.title, size, template] as const),
)

test.each(CASES)(
  '%s: the first solve for %i nurses keeps every must',
  { timeout: 60_000 },
  async (_, size, template) => {
    const solver = createSolver()
    let hard: number | undefined
    await solver.solve({ ward: wardOf(template, size), revision: 0 }, { seed: 1 }, ({ report }) => {
      hard = report.hard
      if (hard === 0) solver.stop()
    })
    expect(hard).toBe(0)
  },
)
