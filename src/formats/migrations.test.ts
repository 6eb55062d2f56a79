import { expect, test } from 'vitest'
import { VERSION } from '../ward/schema'
import { NewerVersionError } from './file-error'
import { MIGRATIONS, migrated, type Migration } from './migrations'

const CHAIN: Migration[] = [
  { to: 2, step: ({ name, ...rest }) => ({ ...rest, title: (name as string).trim() }) },
  { to: 3, step: ({ title, ...rest }) => ({ ...rest, titles: [title] }) },
]

test('every version after the first has its step, in order', () => {
  expect([1, ...MIGRATIONS.map(({ to }) => to)]).toEqual(Array.from({ length: VERSION }, (_, at) => at + 1))
})

test.each([
  { version: 1, name: ' East ' },
  { version: 2, title: 'East' },
  { version: 3, titles: ['East'] },
])('version $version takes only the steps after it', (ward) => {
  expect(migrated(Object.freeze(ward), CHAIN)).toEqual({ version: 3, titles: ['East'] })
})

test('a version past the last step is newer, and a step that fails means damage', () => {
  expect(() => migrated({ version: 4 }, CHAIN)).toThrow(NewerVersionError)
  expect(() => migrated({ version: 1, name: 7 }, CHAIN)).toThrow('could not be brought from file version 1 to 2')
})

test.each([undefined, 0, 1.5, '1', null])('%s is no version', (version) => {
  expect(() => migrated({ version }, CHAIN)).toThrow('The ward: “version”')
})
