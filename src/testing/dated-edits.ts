// Edits from a date, drawn at random and made as the editor makes them, for the wards of `randomWard`.
import type { Recipe } from '../editor/history'
import { addRuleFrom, changeRuleFrom, editRuleHistory } from '../rules/rule-history'
import type { Random } from '../solver/random'
import { addDays, type IsoDate } from '../ward/calendar'
import { changeTerms, setListed } from '../ward/changes'
import { changeLineFrom, editLineHistory } from '../ward/cover-history'
import { addCoverLine } from '../ward/cover-edits'
import { ending } from '../ward/history-edits'
import type { Nurse, Shift, Ward } from '../ward/schema'
import { addAbsence, addShift } from '../ward/shift-edits'
import { changeTime } from '../ward/shift-terms'
import { addNurses, setStaffDates } from '../ward/staff'
import { pick } from './random-edits'

/** By name. None changes what holds before `from`. */
export function editsFrom(random: Random, from: IsoDate): Readonly<Record<string, Recipe>> {
  const when = { from, shown: from }
  const nurse = (ward: Ward): Nurse => pick(random, ward.nurses)
  const shift = ({ shifts }: Ward, kind: Shift['kind']): Shift =>
    pick(
      random,
      shifts.filter((one) => one.kind === kind && one.minutes > 0),
    )
  const forOne = <Item>(items: readonly Item[], edit: (item: Item) => unknown): void => {
    if (items.length > 0) edit(pick(random, items))
  }
  const isYes = (): boolean => random.below(2) === 0
  return {
    hours: (ward) => changeTerms(nurse(ward), { hoursPerWeek: pick(random, [8, 60, undefined]) }, when),
    days: (ward) => changeTerms(nurse(ward), { daysPerWeek: 2 }, when),
    groups: (ward) => setListed(nurse(ward), 'groups', 'team', isYes(), when),
    'barred shifts': (ward) => setListed(nurse(ward), 'cannotWork', shift(ward, 'shift').code, isYes(), when),
    'a shift’s times': (ward) => changeTime(shift(ward, 'shift'), pick(random, ['start', 'end']), '04:00', when),
    'a shift’s hours': (ward) => changeTerms(shift(ward, 'shift'), { minutes: 725 }, when),
    credit: (ward) => changeTerms(shift(ward, 'absence'), { credit: pick(random, ['fixed', 'contract']) }, when),
    'a rule changed': (ward) =>
      forOne(ward.rules, (rule) => changeRuleFrom(ward, rule.id, { ...rule, weight: 17, who: undefined }, from)),
    'a rule added': (ward) => forOne(ward.rules, (rule) => addRuleFrom(ward, rule, from)),
    'a rule ended': (ward) => forOne(ward.rules, ({ id }) => editRuleHistory(ward, id, ending(from))),
    'cover changed': (ward) =>
      forOne(ward.cover, ({ id }) => changeLineFrom(ward, id, (line) => void line.weekdays.fill({ least: 3 }), from)),
    'cover added': (ward) => {
      addCoverLine(ward, { during: { start: '00:00', end: '08:00' } }, { least: 1 })
      ward.cover[ward.cover.length - 1].from = from
    },
    'cover ended': (ward) => forOne(ward.cover, ({ id }) => editLineHistory(ward, id, ending(from))),
    'a new nurse': (ward) => addNurses(ward, [{ name: 'New', groups: ['Team'] }], 70, from),
    'a new shift': (ward) => addShift(ward, from),
    'a new night': (ward) =>
      void ward.shifts.push({
        ...ward.shifts[0],
        code: `X${ward.shifts.length}`,
        tail: undefined,
        minutes: 845,
        from,
        until: undefined,
        changes: undefined,
      }),
    'a new absence': (ward) => addAbsence(ward, isYes() ? 'day' : 'half day', '', from),
    'a leaver': (ward) =>
      forOne(
        ward.nurses.filter(({ joins = '', leaves }) => joins < from && !leaves),
        ({ id }) => setStaffDates(ward, id, { leaves: addDays(from, -1) }),
      ),
    'an opening balance': (ward) => void (nurse(ward).balance ??= { on: from, hours: 33 }),
    'an adjustment': (ward) => void (nurse(ward).adjustments ??= []).push({ on: from, hours: 9, kind: 'correction' }),
  }
}
