// Once a version is released, its fixture and what it scores never change: every later release must read it the same,
// but for the wrong results that its list of corrections names.
import { existsSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { reportOn } from '../planning/report'
import { RULE_KINDS } from '../rules/catalogue'
import { fixture, fixturePath, openWard } from '../testing/files'
import { unusedFields } from '../testing/unused-fields'
import { VERSION, wardSchema, type Ward } from '../ward/schema'
import { FileError, NewerVersionError } from './file-error'
import { readWard, wardFileText } from './ward-file'

const VERSIONS = Array.from({ length: VERSION }, (_, index) => index + 1)
const LATEST = `version-${VERSION}.ward.json`

/** A kind that is added after a fixture was made is not in it, and joins the next version's. */
function kindsIn({ rules }: Pick<Ward, 'rules'>) {
  return RULE_KINDS.filter(({ kind }) => rules.some((rule) => rule.kind === kind))
}

function unusedIn(ward: Ward) {
  const fields = kindsIn(ward).flatMap(({ kind, fields }) =>
    Object.entries(fields).map(([name, { schema }]) => {
      const values = ward.rules.filter((rule) => rule.kind === kind).map((rule) => rule.fields[name])
      return [`${kind}.${name}`, schema, values] as const
    }),
  )
  // Every range is made afresh from one definition, so each need not have both its ends.
  return unusedFields([['ward', wardSchema, [ward]], ...fields]).filter((path) => !/\.range\.(least|most)$/.test(path))
}

test('the latest fixture uses every field of the schema', async () => {
  const ward = await openWard(fixture(LATEST))
  expect(unusedIn(ward)).toEqual([])
  expect(unusedIn({ ...ward, monthly: undefined })).toEqual(['ward.monthly'])
})

test('it breaks a rule of every kind that it has, so that the meaning of each is held', async () => {
  const ward = await openWard(fixture(LATEST))
  const broken = new Set(reportOn(ward).violations.map(({ rule }) => rule))
  expect(kindsIn({ rules: ward.rules.filter(({ id }) => broken.has(id)) })).toEqual(kindsIn(ward))
})

test('it is written back byte for byte', async () => {
  expect(wardFileText(await openWard(fixture(LATEST)))).toBe(fixture(LATEST))
})

test.each(VERSIONS)('a ward of version %i opens, and means what it meant', async (version) => {
  const text = fixture(`version-${version}.ward.json`)
  expect(JSON.parse(text)).toMatchObject({ version })
  const [ward, scorePath] = [await openWard(text), fixturePath(`version-${version}.score.txt`)]
  if (!existsSync(scorePath)) expect(kindsIn(ward), 'a new fixture has every kind of rule').toEqual(RULE_KINDS)
  const { score, violations } = reportOn(ward)
  const lines = violations.map(({ rule, nurse, dates, hard, cost }) =>
    [rule, nurse ?? 'ward', dates.at(0), dates.at(-1), hard ? 'must' : cost.toFixed(2)].join(' | '),
  )
  const total = `${score.broken} broken, ${score.unfilled} unfilled, penalty ${score.penalty.toFixed(2)}`
  const meaning = `${[total, ...lines.sort()].join('\n')}\n`
  const corrections = fixturePath(`version-${version}.corrections.txt`)
  if (!existsSync(corrections)) return expect(meaning).toMatchFileSnapshot(scorePath)
  const linesOf = (path: string) => readFileSync(path, 'utf8').trim().split('\n')
  const [gone, added] = ['- ', '+ '].map((mark) =>
    linesOf(corrections).flatMap((line) => (line.startsWith(mark) ? line.slice(2) : [])),
  )
  const released = linesOf(scorePath)
  expect(released).toEqual(expect.arrayContaining(gone))
  expect([total, ...lines].sort()).toEqual([...released.filter((line) => !gone.includes(line)), ...added].sort())
})

test('a newer ward is told from a damaged one', () => {
  const newer = () => readWard({ format: 'wardroster', version: VERSION + 1, unheardOf: true })
  expect(newer).toThrow(NewerVersionError)
  expect(newer).toThrow(FileError)
  const damaged = () => readWard({ format: 'wardroster', version: VERSION })
  expect(damaged).toThrow(FileError)
  expect(damaged).not.toThrow(NewerVersionError)
})
