import fc from 'fast-check'
import { expect, test } from 'vitest'
import { demo } from '../samples/demo'
import { publish } from '../ward/publish-edits'
import { wardSchema } from '../ward/schema'
import { parseWardShape } from './parse-ward-shape'

const ward = demo()
publish(ward, new Date('2027-01-15T09:30:00Z'))
const TEXT = JSON.stringify(ward)

const PATHS = [
  ['cells', 'gijs', '2027-02-10', 'requests', '0', 'weight'],
  ['cells', 'hana', '2027-02-09', 'locked'],
  ['cells', 'quinn', '2027-01-31', 'code'],
  ['published', '0', 'rows', 'hana', '8'],
]
const KEYS = ['constructor', '__proto__', '', '2027-02-30', '2027-03-01', 'code', 'colour']
const VALUES = [undefined, null, true, false, -1, 1.5, 2, '', 'E', [], [1], {}, { code: 'E' }, { code: 1 }]

test('it takes and refuses what the schema does', () => {
  const damage = fc.record({
    path: fc.constantFrom(...PATHS).chain((path) => fc.nat(path.length - 1).map((last) => path.slice(0, last + 1))),
    key: fc.option(fc.constantFrom(...KEYS), { freq: 2 }),
    value: fc.constantFrom<unknown>(...VALUES),
  })
  const property = fc.property(damage, ({ path, key, value }) => {
    const data = JSON.parse(TEXT) as Record<string, unknown>
    const holder = path.slice(0, -1).reduce<object>((at, name) => Reflect.get(at, name) as object, data)
    Object.defineProperty(holder, key ?? path[path.length - 1], { value, enumerable: true, configurable: true })
    const damaged = JSON.parse(JSON.stringify(data)) as Record<string, unknown>
    expect(JSON.stringify(parseWardShape(damaged))).toBe(JSON.stringify(wardSchema.safeParse(damaged).data))
  })
  fc.assert(property, { seed: 1, numRuns: 600 })
})

test('equal cells are one object', () => {
  const cells = parseWardShape(JSON.parse(TEXT) as Record<string, unknown>)?.cells
  expect(cells?.hana['2027-02-08']).toEqual({ code: 'AL', locked: true })
  expect(cells?.hana['2027-02-08']).toBe(cells?.carla['2027-02-24'])
})
