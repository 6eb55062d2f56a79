import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readWard } from '../formats/ward-file'
import { builtCli } from '../testing/built-cli'
import { rotating } from '../testing/readings'

const cli = builtCli()

function writeSheet(name: string, title: string) {
  const names = ['Ada Lund', 'Bo Marsh', 'Cy Novak', 'Di Okoro']
  const header = ['Name', ...Array.from({ length: 28 }, (_, day) => day + 1)]
  const rows = [[title], header, ...rotating('DN..').map((cells, at) => [names[at], ...cells])]
  writeFileSync(join(cli.folder, name), rows.map((row) => row.join(',')).join('\n'))
}

test('a spreadsheet converts to the ward that it proposes', async () => {
  writeSheet('east.csv', 'February 2027')
  const { status, err } = await cli.run('convert', 'east.csv', 'east.ward.json')
  expect(err).toContain('“N” is a night shift')
  expect(status).toBe(0)
  const ward = readWard(JSON.parse(readFileSync(join(cli.folder, 'east.ward.json'), 'utf8')))
  expect(ward).toMatchObject({ name: 'east', period: { start: '2027-03-01', end: '2027-03-31' } })
})

test.each([
  ['convert', 'undated.ward.json'],
  ['solve', '--seconds=1'],
])('%s prints an open question, and ends with status 1', async (command, argument) => {
  writeSheet('undated.csv', 'Roster')
  const { status, err } = await cli.run(command, 'undated.csv', argument)
  expect(err).toContain('Assumed:')
  expect(status).toBe(1)
})
