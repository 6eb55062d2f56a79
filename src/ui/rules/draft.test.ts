import { expect, test } from 'vitest'
import { say } from '../../messages/translator'
import { RULE_KINDS, kindOf } from '../../rules/catalogue'
import { dutchIcu } from '../../samples/dutch-icu'
import { addDays } from '../../ward/calendar'
import { WORK } from '../../ward/days'
import type { Ward } from '../../ward/schema'
import { caution } from './draft'

const NEVER = 'As it stands, no roster of this ward can break it.'
const ward: Ward = { ...dutchIcu(), holidays: [] }

function cautionOn(of: Ward, kind: string, fields = {}) {
  const text = caution(of, { kind, weight: 1, fields: { ...kindOf({ kind }).initial(of), ...fields } })
  return text && say(text)
}

test.each([
  ['count', { range: { least: 0 } }],
  ['count', { range: { most: 7 }, span: 'week' }],
  ['run-length', { range: { least: 1 } }],
  ['days-off-after', { after: [WORK], days: 1 }],
  ['not-same-holiday', {}],
  ['rest-day-in-return', { worked: 'holiday' }],
])('a %s rule with %j can never be broken, and says so', (kind, fields) => {
  expect(cautionOn(ward, kind, fields)).toBe(NEVER)
})

test('no new rule says so, though the next holiday is months away', () => {
  const later = { ...ward, holidays: [{ date: addDays(ward.period.end, 200), name: 'Fair' }] }
  expect(RULE_KINDS.filter(({ kind }) => cautionOn(later, kind) === NEVER)).toEqual([])
})

test('nor does a rule in a ward that has no nurses yet', () => {
  expect(cautionOn({ ...ward, nurses: [] }, 'count')).toBeUndefined()
})
