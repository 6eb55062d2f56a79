import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { wardFileText } from '../../formats/ward-file'
import { demo } from '../../samples/demo'
import { builtCli } from '../../testing/built-cli'

const cli = builtCli()
const read = (name: string) => readFileSync(join(cli.folder, name))
const write = (name: string, text: string) => writeFileSync(join(cli.folder, name), text)
write('in.ward.json', wardFileText(demo()))

test.each([
  ['out.ward.json', [], '"format": "wardroster"'],
  ['out.XLSX', [], 'xl/workbook.xml'],
  ['out.csv', ['--separator', 'semicolon'], ';Abs;'],
  ['all.csv', ['--separator', 'comma', '--absences'], ',AL,'],
  ['requests.csv', ['--requests'], 'Requests: Intensive care'],
  ['out.ics', ['--nurse', 'carla mendes'], 'SUMMARY:Annual leave'],
  ['out.lp', [], 'Subject To'],
  ['out.roster', [], '<Shift>AL</Shift>'],
])('converts to %s', async (name, options, held) => {
  expect((await cli.run('convert', 'in.ward.json', name, ...options)).status).toBe(0)
  expect(read(name).toString()).toContain(held)
})

test('a zip holds a calendar for each nurse', async () => {
  await cli.run('convert', 'in.ward.json', 'out.zip')
  expect(Object.keys(unzipSync(read('out.zip')))).toHaveLength(17)
})

test.each([
  [['in.ward.json', 'kept.pdf'], 'does not write .pdf files'],
  [['in.ward.json', 'kept.ics'], '--nurse'],
  [['in.ward.json', 'kept.ics', '--nurse', 'Nobody'], 'no nurse “Nobody”'],
  [['in.ward.json', 'kept.csv', '--nurse', 'eva'], '--nurse does not apply to .csv'],
  [['missing.ward.json', 'kept.xlsx'], 'no such file'],
  [['./kept.csv', 'kept.csv'], 'the file that is being read'],
])('refuses %j, and leaves the file as it was', async (args, cause) => {
  const before = wardFileText(demo())
  write(args[1], before)
  const { status, err } = await cli.run('convert', ...args)
  expect({ status, kept: read(args[1]).toString() }).toEqual({ status: 2, kept: before })
  expect(err).toContain(cause)
})

test('a folder is not written over', async () => {
  mkdirSync(join(cli.folder, 'folder.csv'))
  expect((await cli.run('convert', 'in.ward.json', 'folder.csv')).err).toContain('it is a folder')
  expect(readdirSync(cli.folder).filter((name) => name.endsWith('.tmp'))).toEqual([])
})
