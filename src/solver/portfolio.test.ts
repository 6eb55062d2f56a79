import { expect, test, vi } from 'vitest'
import { planOf } from '../planning/plan'
import { finished } from '../slicing/finished'
import { randomWard } from '../testing/random-ward'
import { Prover } from './columns/prover'
import { SolverPortfolio } from './portfolio'
import type { RemoteProver } from './remote-proof'
import { Search } from './search/search'
import { solveOnce } from './solve-once'

const { problem, roster } = planOf(randomWard(1))

function countingClock(): () => number {
  let ticks = 0
  return () => ticks++
}

function withRemote(prove: RemoteProver['prove'], delayMs = 0) {
  const remote = { prove: vi.fn(prove), offer: vi.fn(), stop: vi.fn() }
  const clock = countingClock()
  const options = { search: new Search(1), prover: new Prover(clock), clock, seed: 1 }
  return {
    remote,
    portfolio: new SolverPortfolio(problem, roster, { ...options, remote: { prover: remote, delayMs } }),
  }
}

const answerFrom = (start = roster, ms = 5000) =>
  finished(solveOnce(problem, start, { seed: 1, clock: countingClock(), ms }))

test('the same clock gives the same answer, which ends with a proof', () => {
  const answer = answerFrom()
  expect(answer.bound).toBe(answer.cost)
  expect(answerFrom()).toEqual(answer)
})

test('a roster that cannot be bettered comes back as it is, with or without time', () => {
  const best = answerFrom().roster
  expect(answerFrom(best).roster).toBe(best)
  expect(answerFrom(best, 0).roster).toBe(best)
})

test('a remote prover waits for its time, and its roster and bound are taken in', () => {
  const { bound, ...found } = answerFrom()
  const { remote, portfolio } = withRemote(async (_roster, _seed, onNews) => onNews({ bound, dives: 1, found }), 2)
  portfolio.takeTurn(0)
  expect(remote.prove).not.toHaveBeenCalled()
  portfolio.takeTurn(0)
  expect(portfolio).toMatchObject({ best: found.roster, bound, isOptimal: true })
  expect(remote.offer).not.toHaveBeenCalled()
  portfolio.end()
  expect(remote.stop).toHaveBeenCalledOnce()
})

test('the prover of this thread takes over the bound from a remote one that fails', async () => {
  const { remote, portfolio } = withRemote(() => Promise.reject(new Error('Out of memory')))
  for (let turn = 0; turn < 200 && !portfolio.isOptimal; turn++) await Promise.resolve(portfolio.takeTurn(20))
  expect(portfolio.bound).toBe(answerFrom().bound)
  expect(remote.prove).toHaveBeenCalledOnce()
})
