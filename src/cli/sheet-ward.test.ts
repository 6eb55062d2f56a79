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

test('a spreadsheet converts to its own month, at the date given, and to next month’s request sheet', async () => {
  writeSheet('west.csv', 'Roster')
  const written = async (...options: string[]) => {
    const { status } = await cli.run(
      'convert',
      'west.csv',
      'out.csv',
      '--start=2027-02-01',
      '--separator=comma',
      ...options,
    )
    expect(status).toBe(0)
    return readFileSync(join(cli.folder, 'out.csv'), 'utf8')
  }
  expect(await written()).toMatch(/Name,2027-02-01,.*Ada Lund,D,N,,,D/s)
  expect(await written('--requests')).toContain('2027-03-31')
})

test('a spreadsheet is scored in its own month', async () => {
  writeSheet('north.csv', 'February 2027')
  const { status, out } = await cli.run('score', 'north.csv', '--json')
  expect(JSON.parse(out)).toMatchObject({ hard: 0 })
  expect(status).toBe(0)
})

test('an answer for a spreadsheet is refused for a ward file', async () => {
  await cli.run('samples', 'demo', '--out', 'demo.ward.json')
  const { status, err } = await cli.run('score', 'demo.ward.json', '--start=2027-02-01')
  expect(err).toContain('--start applies only to a spreadsheet')
  expect(status).toBe(2)
})
