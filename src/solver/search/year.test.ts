import { produce } from 'immer'
import { expect, test } from 'vitest'
import { planOf } from '../../planning/plan'
import { reportOn } from '../../planning/report'
import { evenShare } from '../../rules/kinds/even-share'
import { newRule } from '../../rules/rule'
import { demo } from '../../samples/demo'
import { IS_LONG } from '../../testing/series'
import { writeRoster } from '../../ward/cells'
import { neighbourPeriod, turnToPeriod } from '../../ward/periods'
import { Search } from './search'

test.runIf(IS_LONG)(
  'twelve months of the demo ward break no must across a boundary, and share nights and weekends evenly',
  () => {
    let ward = produce(demo(), ({ rules }) => {
      for (const of of ['nights', 'weekends'] as const)
        rules.push({ id: of, ...newRule(evenShare, { of, margin: 0 }, 20) })
    })
    const periods = []
    for (let month = 0; month < 12; month++) {
      const { periodIndex, problem, roster } = planOf(ward)
      const search = new Search(month)
      search.start(problem, roster)
      while (search.moves < 3_000_000) search.step()
      periods.push(ward.period)
      ward = produce(ward, (draft) => {
        writeRoster(draft, periodIndex.toCodes(search.best ?? roster))
        turnToPeriod(draft, neighbourPeriod(draft, 1))
      })
    }

    // Each month is judged again now that the months on both sides of it are known.
    const reports = periods.map((period) => reportOn({ ...ward, period }))
    expect(periods.at(-1)).toEqual({ start: '2028-01-01', end: '2028-01-31' })
    expect(reports.flatMap(({ violations }) => violations.filter(({ hard }) => hard))).toEqual([])
    const fullTimers = [...ward.nurses.keys()].filter((index) => ward.nurses[index].hoursPerWeek === 36)
    const spread = (figure: 'nights' | 'weekends') => {
      const totals = fullTimers.map((index) => reports.reduce((sum, { nurses }) => sum + nurses[index][figure], 0))
      return Math.max(...totals) - Math.min(...totals)
    }
    expect(spread('nights')).toBeLessThanOrEqual(3)
    expect(spread('weekends')).toBeLessThanOrEqual(2)
  },
)
