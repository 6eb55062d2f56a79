// A setting that can never fire is a fault: each field must be able to change a verdict, and each choice to be broken.
import { expect, test } from 'vitest'
import { randomWard } from '../testing/referee/random/ward'
import { verdictsOf } from '../testing/verdicts-of'
import { ruleFault } from '../validation/ward-fault'
import { addDays, datesOf, daysFrom } from '../ward/calendar'
import type { Rule, Ward } from '../ward/schema'
import { RULE_KINDS } from './catalogue'
import type { Input } from './fields'

/** Only a year with no day off lacks even one free Sunday. */
function neverOff(ward: Ward): Ward {
  const dates = datesOf({ start: addDays(ward.period.start, -380), end: addDays(ward.period.end, 380) })
  const row = Object.fromEntries(dates.map((date) => [date, { code: 'E' }]))
  return { ...ward, cells: Object.fromEntries(ward.nurses.map(({ id }) => [id, row])) }
}

const WARDS = daysFrom(1, 40).map((seed) => (seed > 37 ? neverOff(randomWard(seed)) : randomWard(seed)))

/** Every value of a field that has few, and the least that asks anything of a whole number. */
function settingsOf(input: Input): unknown[] {
  if (input.type === 'choice') return Object.keys(input.options)
  if (input.type === 'switch') return [undefined, true]
  if (input.type === 'step') return [undefined, 4]
  if (input.type === 'span') return ['period', 'carried', 'week', { days: 1 }, { days: 10 }, { weeks: 1 }, { weeks: 2 }]
  return input.type === 'number' && input.whole ? [input.min] : []
}

function verdictOn(ward: Ward, rule: Rule): string | undefined {
  if (ruleFault(ward, rule)) return undefined
  const verdicts = Object.entries(
    verdictsOf({ ...ward, rules: [rule], cover: rule.kind === 'even-share' ? ward.cover : [] }),
  )
  return JSON.stringify(verdicts.filter(([key]) => key.startsWith(`${rule.id},`)))
}

const FIELDS = RULE_KINDS.flatMap(({ kind, fields }) =>
  Object.entries(fields).map(([name, { input, needs }]) => ({ kind, name, input, needs })),
)

test.each(FIELDS)(
  '$kind: $name can change a verdict, and each of its settings can be broken',
  ({ kind, name, input, needs }) => {
    const drawn = WARDS.flatMap((ward) =>
      ward.rules.filter((rule) => rule.kind === kind).map((rule) => ({ ward, rule })),
    )
    const under = ({ ward, rule }: (typeof drawn)[number], value: unknown) =>
      verdictOn(ward, {
        ...rule,
        weight: 1,
        off: undefined,
        fields: { ...rule.fields, ...(needs && { [needs]: true }), [name]: value },
      })
    const isBroken = (verdict?: string) => verdict !== undefined && verdict !== '[]'
    const settings = settingsOf(input)
    const changes = drawn.some((one, index) => {
      const values = [one, drawn.at(index - 1) ?? one].map(({ rule }) => rule.fields[name])
      const verdicts = (values[0] === values[1] && settings.length > 1 ? settings.slice(0, 2) : values).map((value) =>
        under(one, value),
      )
      return !verdicts.includes(undefined) && verdicts[0] !== verdicts[1]
    })
    const silent = settings.filter((value) => !drawn.some((one) => isBroken(under(one, value))))
    expect({ changes, silent }).toEqual({ changes: true, silent: [] })
  },
)
