import { copyFileSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import * as z from 'zod/mini'
import { builtCli } from '../testing/built-cli'
import { fixture, fixturePath } from '../testing/files'

const cli = builtCli()
const [TXT, ROS, ROSTER] = ['small.txt', 'small.ros', 'small.roster'].map(fixturePath)
const write = (name: string, text: string) => writeFileSync(join(cli.folder, name), text)
const read = (name: string) => readFileSync(join(cli.folder, name), 'utf8')

const solvedSchema = z.strictObject({
  hard: z.int(),
  penalty: z.number(),
  bound: z.nullable(z.number()),
  proven: z.boolean(),
  seconds: z.number(),
  secondsToBest: z.number(),
  roster: z.record(z.string(), z.array(z.string()).check(z.length(7))),
})

describe('samples', () => {
  test('lists the samples', async () => {
    const { status, out } = await cli.run('samples')
    expect(status).toBe(0)
    expect(out).toMatch(/^demo .*\ndutch-icu /)
  })

  test('writes one, whose empty roster is unfilled', async () => {
    expect((await cli.run('samples', 'dutch-icu', '--out', 'icu.ward.json')).status).toBe(0)
    const { status, out } = await cli.run('score', 'icu.ward.json')
    expect(status).toBe(1)
    expect(out).toContain('256 shifts unfilled.')
  })
})

describe('score', () => {
  test('prints JSON', async () => {
    const { status, out, err } = await cli.run('score', TXT, '--roster', ROSTER, '--json')
    expect({ status, err }).toEqual({ status: 0, err: '' })
    expect(JSON.parse(out)).toMatchObject({ hard: 0, penalty: 57, nurses: { A: 0, B: 3, C: 2 } })
    expect(out).toContain('"kind":"request","nurse":"B","dates":["2014-01-06"],"hard":false,"cost":3,"text":"B, ')
  })

  test('prints the roster, its problems and the verdict', async () => {
    const { out } = await cli.run('score', ROS, '--roster', ROSTER)
    expect(out).toMatch(/^B +- +E +N +N +- +- +- +28 +13$/m)
    expect(out).toMatch(/^ +3 +B, .*: Asked for Night\.$/m)
    expect(out).toMatch(/Every must holds\. Penalty 163\.\n$/)
  })

  test('a roster that departs from a locked cell breaks a must', async () => {
    write('moved.roster', fixture('small.roster').replace('<Day>4</Day>', '<Day>5</Day>'))
    const { status, out } = await cli.run('score', ROS, '--roster', 'moved.roster')
    expect(status).toBe(1)
    expect(out).toContain('Early in a cell that is locked to a day off.')
  })
})

describe('solve', () => {
  test('its JSON and its ward file both score what it says', async () => {
    const { status, out } = await cli.run('solve', TXT, '--threads', '2', '--json', '--out', 'solved.ward.json')
    const solved = solvedSchema.parse(JSON.parse(out))
    expect({ status, hard: solved.hard }).toEqual({ status: 0, hard: 0 })
    expect(solved.secondsToBest).toBeLessThanOrEqual(solved.seconds)

    write('solved.json', out)
    for (const args of [
      [TXT, '--roster', 'solved.json'],
      [TXT, '--roster', 'solved.ward.json'],
      ['solved.ward.json'],
    ]) {
      const scored = await cli.run('score', ...args, '--json')
      expect(JSON.parse(scored.out)).toMatchObject({ hard: 0, penalty: solved.penalty })
    }
  })

  test('musts that cannot hold still give a roster, and the status 1', async () => {
    write('short.ros', fixture('small.ros').replace('<Min weight="50">1', '<Min>2'))
    const { status, out } = await cli.run('solve', 'short.ros')
    expect(status).toBe(1)
    expect(out).toMatch(/shifts? unfilled\./)
  })

  test('never writes over a benchmark file, or over anything when it fails', async () => {
    copyFileSync(TXT, join(cli.folder, 'own.txt'))
    write('kept.ward.json', 'kept')
    expect((await cli.run('solve', 'own.txt', '--out', 'own.txt')).status).toBe(2)
    expect((await cli.run('solve', 'absent.txt', '--out', 'kept.ward.json')).status).toBe(2)
    expect([read('own.txt'), read('kept.ward.json')]).toEqual([fixture('small.txt'), 'kept'])
    expect(readdirSync(cli.folder).filter((name) => name.endsWith('.tmp'))).toEqual([])
  })
})

test.each([
  [['slove'], 'There is no command “slove”.'],
  [['--port', 'eighty'], '--port'],
  [['score'], 'FILE'],
  [['score', TXT, ROSTER], 'too many arguments'],
  [['score', 'absent.ros'], 'absent.ros: There is no such file.'],
  [['score', '.'], 'This is a folder'],
  [['score', ROSTER], 'a roster without its ward'],
  [['score', TXT, '--roster', ROS], 'Its roster is for 2027-02-01 to 2027-02-07'],
  [['solve', TXT, '--seconds', '0'], 'a number above 0'],
  [['solve', TXT, '--threads', '0'], 'a whole number from 1'],
  [['solve', TXT, '--seed', '1.5'], 'a whole number'],
  [['solve', TXT, '--out', 'absent/x.ward.json'], 'its folder does not exist'],
  [['samples', 'north'], 'There is no sample “north”. The samples are: demo'],
])('bad input or usage gives the status 2 and its cause (%#)', async (args, cause) => {
  const { status, out, err } = await cli.run(...args)
  expect({ status, out }).toEqual({ status: 2, out: '' })
  expect(err).toContain(cause)
  expect(err).not.toMatch(/^\s+at /m)
})

test('--help is no fault', async () => {
  const { status, out } = await cli.run('--help')
  expect(status).toBe(0)
  expect(out).toMatch(/samples.*solve.*score/s)
})
