import { produce } from 'immer'
import { expect, test } from 'vitest'
import { filled } from '../testing/filled'
import { randomWard } from '../testing/random-ward'
import { runs } from '../testing/series'
import { wardFault } from '../validation/ward-fault'
import { addDays, daysFrom } from '../ward/calendar'
import { changeTerms, setListed } from '../ward/changes'
import { endGroup } from '../ward/membership'
import type { Ward } from '../ward/schema'
import { addAbsence, addShift } from '../ward/shift-edits'
import { cellsOutside, changeTime, setShiftDates } from '../ward/shift-terms'
import { addNurses } from '../ward/staff'
import { reportOn } from './report'

function changeAll(ward: Ward, from: string): void {
  const [when, until] = [{ from, shown: from }, addDays(from, -1)]
  for (const nurse of ward.nurses) {
    changeTerms(nurse, { hoursPerWeek: 13, daysPerWeek: 2 }, when)
    setListed(nurse, 'cannotWork', ward.shifts[0].code, true, when)
  }
  for (const shift of ward.shifts) {
    changeTime(shift, 'end', '04:00', when)
    if (shift.kind === 'absence') changeTerms(shift, { credit: 'contract' }, when)
  }
  for (const { id } of ward.groups) endGroup(ward, id, until)
  // A later cell that is taken out may have been the end of a run that began in the period.
  const unused = ward.shifts.find(({ code }) => cellsOutside(ward, code, { until }).length === 0)
  if (unused) setShiftDates(ward, unused.code, { until })
  addNurses(ward, [{ name: 'New' }], 36, from)
  addShift(ward, from)
  addAbsence(ward, 'day', 'New', from)
}

test.each(daysFrom(1, runs(10)))(
  'changes to staff and shifts after a period leave its score and hours alone: ward %i',
  (seed) => {
    const ward = filled(randomWard(seed, { days: 10 }), 3)
    const changed = produce(ward, (draft) => changeAll(draft, addDays(ward.period.end, 1)))
    const figures = (one: Ward) => {
      const { hard, score, nurses } = reportOn(one)
      return [hard, score.penalty, nurses.slice(0, ward.nurses.length).map(({ hours, penalty }) => [hours, penalty])]
    }
    expect(wardFault(changed)).toBeUndefined()
    expect(figures(changed)).toEqual(figures(ward))
  },
)
