// Tables 3 and 4 of Brucker and others, from the ward's rules alone.
import { expect, test } from 'vitest'
import { planOf } from '../../planning/plan'
import { dutchIcu } from '../../samples/dutch-icu'
import { blocksFor } from './blocks'

const { hardestFirst, splits, successions, blocks } = blocksFor(planOf(dutchIcu()), 'bram')

test('nights are hardest, and a week of them splits only into Monday to Tuesday, Wednesday to Thursday, Friday to Sunday', () => {
  expect(hardestFirst[0]).toBe('N')
  expect(splits).toEqual([
    [
      { weekday: 0, length: 2 },
      { weekday: 2, length: 2 },
      { weekday: 4, length: 3 },
    ],
  ])
})

test('which shift may follow which, and at what cost', () => {
  const cell = (first: string, next: string) => {
    const found = successions.find((one) => one.first === first && one.next === next)
    return `${found?.cost}${found?.isLimited ? '*' : ''}`
  }
  const codes = ['N', 'E', 'D', 'L']
  expect(codes.map((first) => codes.map((next) => cell(first, next)))).toEqual([
    ['0', 'must', 'must', 'must'],
    ['1', '0', '0', '0'],
    ['0', '5', '0', '0'],
    ['0', '5*', '5*', '0'],
  ])
})

test('a block has its cost, and none breaks a must or a heavy preference', () => {
  const costOf = (weekday: number, codes: string) =>
    blocks.find((block) => block.weekday === weekday && block.codes.join('') === codes)?.cost
  expect(costOf(2, 'DDNNN')).toBe(0)
  // A run of two, where four are preferred.
  expect(costOf(0, 'NN')).toBe(10)
  // Friday night alone makes half a weekend.
  expect(costOf(3, 'NN')).toBeUndefined()
  expect(costOf(0, 'NNNN')).toBeUndefined()
  expect(costOf(0, 'D')).toBeUndefined()
})
