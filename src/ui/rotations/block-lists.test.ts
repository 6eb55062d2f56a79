import { expect, test } from 'vitest'
import { blockLists } from './block-lists'

const block = (codes: string, weekday: number, cost: number) => ({ codes: codes.split(''), weekday, cost })

test('a block is listed once for each cost, under its hardest shift, cheapest first', () => {
  const blocks = [block('NN', 4, 5), block('EN', 0, 0), block('NN', 2, 0), block('NN', 0, 0), block('EE', 1, 0)]
  const lists = blockLists({ hardestFirst: ['N', 'E'], blocks })
  expect(lists.map(([, list]) => list.map(({ codes, weekdays }) => `${codes.join('')} ${weekdays.join()}`))).toEqual([
    ['NN 0,2', 'EN 0', 'NN 4'],
    ['EE 1'],
  ])
})
