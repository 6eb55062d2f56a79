import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { builtCli } from '../../testing/built-cli'
import { smallWard } from '../../testing/small-ward'

const cli = builtCli()

test('gives each nurse’s hours as JSON and as a table, and refuses dates out of order', async () => {
  const ward = smallWard({ Ann: 'EEA--Nn', Bea: '-------' }, '')
  ward.nurses[0].hoursPerWeek = 37.5
  writeFileSync(join(cli.folder, 'week.ward.json'), JSON.stringify(ward))
  const [json, words, refused] = await Promise.all([
    cli.run('hours', 'week.ward.json', '--json'),
    cli.run('hours', 'week.ward.json', '--until', '2027-02-01'),
    cli.run('hours', 'week.ward.json', '--from', '2027-02-07', '--until', '2027-02-01'),
  ])
  // Three shifts and a day of leave, of 8 hours each. The night is Saturday's, from 23:00 to 07:00.
  const ann = {
    due: 37.5,
    worked: 24,
    leave: 8,
    sick: 0,
    night: 7,
    sunday: 7,
    holiday: 0,
    balanceBefore: 0,
    balance: -5.5,
    leaveLeft: 0,
  }
  expect(json.status).toBe(0)
  expect(JSON.parse(json.out)).toMatchObject({ nurses: { ann, bea: { due: 0, balance: 0 } } })
  // A seventh of 37.5 hours is 5:21.
  expect(words.out).toMatch(/^Ann +0 +5:21 +8 +\+2:39$/m)
  expect(refused).toMatchObject({ status: 2, out: '' })
  expect(refused.err).toContain('The last date, 2027-02-01, is before the first, 2027-02-07.')
})
