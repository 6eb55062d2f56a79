import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { wardFileText } from '../formats/ward-file'
import { builtCli } from '../testing/built-cli'
import { on, weekOf } from '../testing/editing'
import { addCoverLine } from '../ward/cover-edits'
import { enterCodes } from '../ward/edits'
import { publish } from '../ward/publish-edits'

const cli = builtCli()

beforeAll(() => {
  const ward = weekOf('EEEEEEE')
  addCoverLine(ward, { shifts: ['E'] }, { least: 1 })
  publish(ward, new Date('2027-01-15T09:30:00Z'))
  enterCodes(
    ward,
    [1, 4].map((day) => ({ ...on('ann', day), code: 'A' })),
  )
  writeFileSync(join(cli.folder, 'week.ward.json'), wardFileText(ward))
})

test('solve keeps close to the published roster from --today on, and says so', async () => {
  const { status, out, err } = await cli.run('solve', 'week.ward.json', '--today', '2027-02-03', '--json')
  expect(JSON.parse(out)).toMatchObject({ bound: null, proven: false, roster: { bea: ['', '', '', '', 'E', '', ''] } })
  expect(err).toBe(
    'Kept close to the published roster, from today on.\nSince it was published: 3 changes for 2 nurses.\n',
  )
  expect(status).toBe(1)
})

test('a --today that is no date is refused', async () => {
  const { status, err } = await cli.run('solve', 'week.ward.json', '--today', 'Monday')
  expect([status, err]).toEqual([2, expect.stringContaining('YYYY-MM-DD')])
})
