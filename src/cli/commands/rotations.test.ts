import { beforeAll, expect, test } from 'vitest'
import * as z from 'zod/mini'
import { builtCli } from '../../testing/built-cli'

const cli = builtCli()
const FILE = 'twelve.ward.json'
const rotation = z.strictObject({
  nurses: z.array(z.string()).check(z.length(2)),
  weeks: z.array(z.array(z.string()).check(z.length(7))).check(z.length(2)),
  penaltyEach: z.literal(0),
})

beforeAll(() => cli.run('samples', 'twelve-hour', '--out', FILE))

test('prints patterns as JSON and as tables', async () => {
  const json = await cli.run('rotations', FILE, '--weeks', '2', '--json')
  expect(json.status).toBe(0)
  expect(z.object({ rotations: z.array(rotation) }).parse(JSON.parse(json.out)).rotations).toHaveLength(4)
  expect(JSON.parse(json.out)).toMatchObject({ breaks: [] })
  expect((await cli.run('rotations', FILE)).out).toMatch(
    /^Rotation 1: 7 shifts in 2 weeks, penalty 0 for each nurse\nWeek +Mo +Tu/,
  )
})

test('says why there are none, and refuses a length that makes no sense', async () => {
  const none = await cli.run('rotations', FILE, '--weeks', '9', '--json')
  expect(none).toMatchObject({ status: 1, err: expect.stringContaining('the largest such group has 8') as string })
  expect(JSON.parse(none.out)).toMatchObject({ rotations: [] })
  expect((await cli.run('rotations', FILE, '--weeks', '0')).status).toBe(2)
})

test('solves from rotations', async () => {
  const { status, out } = await cli.run('solve', FILE, '--start', 'rotations', '--json')
  expect(status).toBe(0)
  expect(JSON.parse(out)).toMatchObject({ hard: 0, penalty: 0, proven: true })
})
