import type { Cell, Request, Ward } from '../../../ward/schema'
import { dateOf, dayOf, daysFrom } from '../time'
import { nightOf, shiftOf } from '../words'
import type { Dice } from './dice'
import { anyDays, randomWeight } from './rules'

/** Short runs of one shift, with now and then a long absence. */
function randomCodes(dice: Dice, ward: Ward, length: number): string[] {
  const starts = ward.shifts.filter(({ code }) => !nightOf(ward, code))
  const shifts = starts.filter(({ kind }) => kind === 'shift')
  const absences = starts.filter(({ kind }) => kind === 'absence')
  const [off, away] = [dice.pick([0.15, 0.35, 0.35, 0.6]), dice.pick([0, 0.1, 0.2])]
  const codes: string[] = []
  while (codes.length < length + 1) {
    const shift = dice.chance(off) ? undefined : dice.pick(dice.chance(away) ? absences : shifts)
    const times = shift?.kind === 'absence' && dice.chance(0.08) ? dice.int(7, 40) : dice.pick([1, 1, 1, 2, 2, 3, 4])
    for (let time = 0; time < times; time++) codes.push(shift?.code ?? '', ...(shift?.tail ? [shift.tail] : []))
  }
  // The first may be the second cell of a night.
  return codes.slice(1, length + 1)
}

function randomRequest(dice: Dice, ward: Ward): Request {
  const asked = dice.pick<Pick<Request, 'wants' | 'days' | 'whole'>>([
    { wants: 'this', days: dice.pick([[''], ['@free'], ['A']]), ...dice.maybe(0.5, { whole: true }) },
    { wants: 'not', days: ['@work'] },
    { wants: dice.pick(['this', 'not']), days: anyDays(dice, ward) },
  ])
  return { ...asked, weight: randomWeight(dice) }
}

/** One nurse's cells, from so many days before the period. */
export function randomCells(dice: Dice, ward: Ward, daysBefore: number): Record<string, Cell> {
  const [start, end] = [dayOf(ward.period.start), dayOf(ward.period.end)]
  const days = daysFrom(start - daysBefore, end + dice.pick([0, 0, 1, 2, 9]))
  const holes = dice.pick([0, 0, 0.03, 0.2])
  const cells: Record<string, Cell> = {}
  for (const [place, code] of randomCodes(dice, ward, days.length).entries()) {
    const isInPeriod = start <= days[place] && days[place] <= end
    if (isInPeriod ? code === '' && dice.chance(0.5) : dice.chance(holes)) continue
    const isSick = shiftOf(ward, code)?.reason === 'sick'
    cells[dateOf(days[place])] = {
      code,
      ...dice.maybe(isSick ? 0.7 : 0, {
        insteadOf: dice.pick(['', dice.pick(ward.shifts.filter(({ kind }) => kind === 'shift')).code]),
      }),
      ...dice.maybe(0.03, { locked: true }),
    }
  }
  for (const day of ward.holidays.map(({ date }) => dayOf(date)).filter((each) => each < days[0] - 1)) {
    if (dice.chance(0.7)) cells[dateOf(day)] = { code: 'E' }
  }
  // This may leave one cell of a night without the other.
  if (dice.chance(0.04)) cells[dateOf(dice.int(start, end))] = { code: dice.pick(ward.shifts).code }

  for (let left = dice.int(0, 3); left > 0; left--) {
    const [request, first] = [randomRequest(dice, ward), dice.pick([dice.int(start - 1, end), start, end, end + 1])]
    for (const date of daysFrom(first, first + dice.int(0, 2)).map(dateOf)) {
      const others = (cells[date]?.requests ?? []).filter(({ days }) => String(days) !== String(request.days))
      cells[date] = { ...cells[date], requests: [...others, request] }
    }
  }
  return cells
}
