// Edits and rosters drawn at random, for the wards of `randomWard`.
import type { Recipe } from '../editor/history'
import { rosterRecipe } from '../editor/roster-recipe'
import type { Random } from '../solver/random'
import { addDays, datesOf, lengthOf } from '../ward/calendar'
import { changeCell, type CodeRoster } from '../ward/cells'
import { enterCodes, setLocks } from '../ward/edits'
import type { Ward } from '../ward/schema'

export function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[random.below(items.length)]
}

function someCode(random: Random, ward: Ward): string {
  return pick(random, ['', ...ward.shifts.map(({ code }) => code)])
}

export function someRoster(random: Random, ward: Ward): CodeRoster {
  return Object.fromEntries(ward.nurses.map(({ id }) => [id, datesOf(ward.period).map(() => someCode(random, ward))]))
}

export function someEdit(random: Random, ward: Ward): Recipe {
  const date = addDays(ward.period.start, random.below(lengthOf(ward.period) + 4) - 2)
  const cell = { nurse: pick(random, ward.nurses).id, date }
  const code = someCode(random, ward)
  const changeRule = (change: object) => (draft: Ward) => void Object.assign(pick(random, draft.rules) ?? {}, change)
  return pick<Recipe>(random, [
    (draft) => enterCodes(draft, [{ ...cell, code }]),
    (draft) => enterCodes(draft, [{ ...cell, code: 'A' }]),
    (draft) => changeCell(draft, cell, { code }),
    (draft) => setLocks(draft, [cell], code !== ''),
    (draft) => changeCell(draft, cell, { code: undefined, locked: undefined, requests: undefined }),
    (draft) => changeCell(draft, cell, { requests: [{ wants: 'this', days: [code], weight: 7 }] }),
    changeRule({ off: pick(random, [true, undefined]) }),
    changeRule({ weight: 13, label: `Rule ${date}` }),
    (draft) => void (pick(random, draft.nurses).name = date),
    (draft) => void draft.cover.at(0)?.weekdays.splice(random.below(7), 1, { least: 2 }),
    (draft) => changeCell(draft, cell, { code: 'N', times: { start: '22:00', end: '08:30' } }),
    (draft) => changeCell(draft, cell, { code: 'A', insteadOf: code === 'A' ? undefined : code, locked: true }),
    (draft) => changeCell(draft, cell, { requests: [{ wants: 'this', days: ['A'], weight: 7 }] }),
    rosterRecipe(ward, someRoster(random, ward)),
  ])
}
