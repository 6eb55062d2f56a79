import { expect, test } from 'vitest'
import { PeriodIndex } from '../../rules/period-index'
import { cover } from '../../samples/shorthand'
import { smallWard } from '../../testing/small-ward'
import { weeksOf } from '../../testing/weeks'
import { patternCover } from './cover'

function givenBetween(start: string, end: string, pattern: string) {
  const line = { ...cover('E', { usual: { least: 1, most: 1 } }), counts: { during: { start, end } } }
  const periodIndex = new PeriodIndex({ ...smallWard({ Ann: '-', Bea: '-' }, ''), cover: [line] })
  const places = ['ann', 'bea'].map((nurse, week) => ({ nurse, week }))
  return patternCover(periodIndex, [{ weeks: weeksOf(pattern), places }])[0]
}

test('cover by the clock is given where every part of the day has it', () => {
  // Monday has Early and Late, Tuesday two Earlies and nobody after 15:00.
  expect(givenBetween('08:00', '20:00', 'EE----- LE-----')).toMatchObject({
    given: [1, 0, 0, 0, 0, 0, 0],
    fullest: [1, 2, 0, 0, 0, 0, 0],
  })
})

test('a Sunday night gives to Monday’s small hours, and Monday’s Early to Sunday’s long night', () => {
  expect(givenBetween('02:00', '06:00', '------N n------').given).toEqual([1, 0, 0, 0, 0, 0, 0])
  expect(givenBetween('23:00', '09:00', 'E-----N n------').given).toEqual([0, 0, 0, 0, 0, 0, 1])
})
