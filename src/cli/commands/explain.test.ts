import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { twelveHour } from '../../samples/twelve-hour'
import { builtCli } from '../../testing/built-cli'
import { smallWard } from '../../testing/small-ward'
import { publish } from '../../ward/publish-edits'

const cli = builtCli()

test('says that a ward is possible', async () => {
  writeFileSync(join(cli.folder, 'fine.ward.json'), JSON.stringify(twelveHour()))
  const { status, out } = await cli.run('explain', 'fine.ward.json', '--json')
  expect(status).toBe(0)
  expect(JSON.parse(out)).toEqual({ possible: true, conflicts: [] })
})

test('says why one with a nurse too few is not, as JSON and in words', async () => {
  const ward = twelveHour()
  writeFileSync(
    join(cli.folder, 'short.ward.json'),
    JSON.stringify({ ...ward, nurses: ward.nurses.slice(0, 3), cells: {} }),
  )
  const json = await cli.run('explain', 'short.ward.json', '--json')
  expect(json.status).toBe(1)
  expect(JSON.parse(json.out)).toMatchObject({
    possible: false,
    conflicts: [{ nurses: [], dates: [ward.period.start], remedies: { length: 3 }, smallest: true }],
  })
  const { out } = await cli.run('explain', 'short.ward.json')
  expect(out).toMatch(
    /^No roster can keep every must.*the cover cannot be met with the 3 nurses on the staff.*Add a nurse/s,
  )
})

test('in a published period, a clash on a day before --today is past', async () => {
  const ward = smallWard({ Ann: 'AEEEEEE' }, 'E')
  publish(ward, new Date('2027-01-15'))
  writeFileSync(join(cli.folder, 'published.ward.json'), JSON.stringify(ward))
  const on = (today: string) => cli.run('explain', 'published.ward.json', '--json', '--today', today)
  expect(JSON.parse((await on('2027-02-01')).out)).toMatchObject({ conflicts: [{ dates: ['2027-02-01'] }] })
  expect(JSON.parse((await on('2027-02-02')).out)).toEqual({ possible: true, conflicts: [] })
})
