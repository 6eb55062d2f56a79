import { msg, plural, t } from '@lingui/core/macro'
import { expect, test } from 'vitest'
import { capitalised, dateText, listText, periodText } from './message'
import { Translator, say } from './translator'

const nights = (count: number) => msg`${plural(count, { one: '# night', other: '# nights' })}`

test('a message is data that survives the way from a worker, and may hold others', () => {
  const message = msg`${{ nurse: 'Ann' }}, ${{ dates: dateText('2027-02-10', '2027-02-12') }}: ${{ what: nights(3) }}.`
  const crossed = JSON.parse(JSON.stringify(structuredClone(message))) as typeof message
  expect(new Translator('en-GB').say(crossed)).toMatch(/^Ann, 10\W+12 Feb: 3 nights\.$/)
  expect(t`Only ${{ what: nights(1) }}`).toBe('Only 1 night')
})

test.each(['C:\\x41\\u0042', '{name}', "it's '{'", '#', '$& $1', '<0>x</0>', '\uFDD00\uFDD0'])(
  'the name %j stays as it is',
  (name) => {
    expect(t`${plural(2, { one: `${name} has # day`, other: `${name} has # days` })}`).toBe(`${name} has 2 days`)
  },
)

test('a capital goes on the catalogue’s words, and never on the user’s', () => {
  const follows = (first: Parameters<typeof say>[0]) => say(capitalised(msg`${first} is followed by leave`))
  expect([follows(msg`a night`), follows('p2'), follows(listText([msg`a night`, 'p2', 'E'], 'or'))]).toEqual([
    'A night is followed by leave',
    'p2 is followed by leave',
    'A night, p2 or E is followed by leave',
  ])
})

test('numbers have two decimals at most, and a whole month goes by its name', () => {
  const british = new Translator('en-GB')
  expect(british.say(nights(166 + 1 / 15))).toBe('166.07 nights')
  expect(british.say(periodText({ start: '2028-02-01', end: '2028-02-29' }))).toBe('February 2028')
  expect(british.say(periodText({ start: '2028-02-01', end: '2028-02-28' }))).toMatch(/^1\W+28 Feb 2028$/)
})

test('translators share no catalogue', () => {
  const [other, message] = [new Translator(), msg`Solve`]
  other.useCatalogue({ [message.id]: ['Lösen'] })
  expect([other.say(message), say(message)]).toEqual(['Lösen', 'Solve'])
})
