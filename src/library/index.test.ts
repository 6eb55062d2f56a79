import { expect, test } from 'vitest'
import { WardError, loadSample, parseWard, score, solve, stringifyWard, type Progress } from '.'

test('a solve leaves the given ward alone, and its result scores as it says after a trip through a file', async () => {
  const ward = await loadSample('twelve-hour')
  const before = structuredClone(ward)
  const heard: Progress[] = []
  const solution = await solve(ward, { onProgress: (progress) => heard.push(progress) })
  expect(ward).toEqual(before)
  expect(solution).toMatchObject({ proven: true, bound: solution.score.penalty, score: { hard: 0 } })
  expect(heard.at(-1)?.roster).toEqual(solution.roster)
  expect(score(parseWard(stringifyWard(solution.ward)))).toEqual(solution.score)
  expect(score(ward, { roster: solution.roster })).toEqual(solution.score)
})

test('a signal ends an endless solve with the best so far, whether it comes before or during it', async () => {
  const ward = await loadSample('tokyo-three-shift')
  for (const signal of [() => AbortSignal.abort(), () => AbortSignal.timeout(50)]) {
    const solution = await solve(ward, { seconds: Infinity, signal: signal() })
    expect(solution.proven).toBe(false)
    expect(score(ward, { roster: solution.roster })).toEqual(solution.score)
  }
})

test('a ward that is changed in place is judged as it now is', async () => {
  const ward = await loadSample('twelve-hour')
  expect(score(ward).hard).toBeGreaterThan(0)
  ward.cover.length = 0
  ward.rules.length = 0
  expect(score(ward).hard).toBe(0)
})

test('each call has its dates in its own locale', async () => {
  const ward = await loadSample('twelve-hour')
  const texts = (locale: string) => score(ward, { locale }).violations.map(({ text }) => text)
  expect(texts('en-GB')).toContainEqual(expect.stringContaining('Mon 1 Feb'))
  expect(texts('en-US')).toContainEqual(expect.stringContaining('Mon, Feb 1'))
})

test('bad input is refused with its cause', async () => {
  const ward = await loadSample('twelve-hour')
  expect(() => parseWard('{')).toThrow(WardError)
  expect(() => score(ward, { roster: { nobody: [] } })).toThrow(/“nobody”, who is not in the ward/)
  await expect(solve({ ...ward, timeZone: 'Atlantis' })).rejects.toThrow(WardError)
  await expect(solve(ward, { seconds: NaN })).rejects.toThrow(/seconds/)
  await expect(loadSample('absent')).rejects.toThrow(/The samples are: demo/)
})
