import { expect, test } from 'vitest'
import { Duals } from './duals'

/** Two heads are wanted. One too few costs 100, and one too many 1. */
function twoWanted(dearest = 1000) {
  const points = [0, 2, 5].map((count) => ({ count, cost: count < 2 ? 100 * (2 - count) : count - 2 }))
  const duals = new Duals([{ points, stride: 1, scale: 1, lowest: () => 0 }], dearest)
  duals.setStiffness(10)
  return duals
}

test('a head earns the stiffness for each that is lacking, within what it can save or cost', () => {
  const duals = twoWanted()
  expect(duals.price[0]).toBe(20)
  duals.touch(0, 5)
  duals.force(1)
  expect(duals.price[0]).toBe(-1)
})

test.each([
  [1000, 100],
  [60, 60],
])('while heads stay lacking, with prices of at most %i the centre climbs to %i', (dearest, price) => {
  const duals = twoWanted(dearest)
  for (let sweep = 0; sweep < 10; sweep++) duals.recentre(1)
  expect(duals.centre[0]).toBe(price)
})

test('a transfer stops where the price has fallen to what the head costs its nurse', () => {
  const duals = twoWanted()
  duals.touch(0, 1)
  // At half a head, one and a half are lacking, which earns 15.
  expect(duals.transfer(-15, 1)).toBeCloseTo(0.5)
})
