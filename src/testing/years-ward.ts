// A ward that has been in use for years: the Dutch ward at any size, with every past month planned and published.
import { dutchIcu, dutchNurse } from '../samples/dutch-icu'
import { Random } from '../solver/random'
import { datesOf } from '../ward/calendar'
import { REQUEST_WEIGHTS } from '../ward/cells'
import { FREE } from '../ward/days'
import { neighbourPeriod } from '../ward/periods'
import { publish } from '../ward/publish-edits'
import type { Cell, Ward } from '../ward/schema'

/** Five weeks that keep the musts, which each nurse enters at another week. */
const CYCLE = ['EEDDD--', 'DDLL---', 'LLL--EE', 'ENN----', '--EEDLL'].join('')

/** One cell in 15 has a request and one in 10 a lock. The open month has requests and leave, and no shifts yet. */
export function yearsWard(size: number, years: number): Ward {
  const random = new Random(1)
  const ward: Ward = { ...dutchIcu(), name: `${years} years`, monthly: true }
  const models = ward.nurses
  ward.nurses = Array.from({ length: size }, (_, index) => {
    const { name, hoursPerWeek = 36 } = models[index % models.length]
    return { ...dutchNurse(`${name} ${index + 1}`, hoursPerWeek), id: `nurse-${index + 1}` }
  })
  for (const need of ward.cover.flatMap(({ weekdays }) => weekdays)) {
    need.least = Math.floor((0.9 * (need.least ?? 0) * size) / models.length)
    need.most = Math.ceil(((need.most ?? 0) * size) / models.length)
  }
  ward.rules.push({ id: 'fair-nights', kind: 'even-share', weight: 5, fields: { of: 'nights', margin: 1 } })

  const periods = [ward.period]
  while (periods.length <= 12 * years) periods.unshift(neighbourPeriod({ ...ward, period: periods[0] }, -1))
  const dates = datesOf({ start: periods[0].start, end: ward.period.end })
  const firstOpen = dates.indexOf(ward.period.start)
  for (const [index, { id }] of ward.nurses.entries()) {
    const cells = dates.map((date, day) => {
      const letter = CYCLE[(CYCLE.length * 1000 + day - firstOpen + 7 * index) % CYCLE.length]
      return [date, someCell(random, day < firstOpen ? letter.replace('-', '') : undefined)] as const
    })
    ward.cells[id] = Object.fromEntries(cells.filter(([, cell]) => Object.keys(cell).length > 0))
  }

  const open = ward.period
  ward.plannedPeriods = periods.slice(0, -1)
  for (const period of ward.plannedPeriods) {
    ward.period = period
    publish(ward, new Date(period.start))
  }
  return { ...ward, period: open }
}

function someCell(random: Random, code?: string): Cell {
  if (random.below(40) === 0) return { code: 'AL', locked: true }
  const weight = random.below(4) === 0 ? REQUEST_WEIGHTS.strong : REQUEST_WEIGHTS.wish
  const days = [[FREE, FREE, 'E', 'L'][random.below(4)]]
  return {
    ...(code !== undefined && { code }),
    ...(code !== undefined && random.below(12) === 0 && { locked: true }),
    ...(random.below(15) === 0 && { requests: [{ wants: 'this', days, weight }] }),
  }
}
