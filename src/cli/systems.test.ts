// The command line on computers that are set up in less usual ways.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { afterEach, expect, test, vi } from 'vitest'
import { engines } from '../../package.json'
import { builtCli } from '../testing/built-cli'
import { fixturePath } from '../testing/files'
import { workbookOf } from '../testing/sheets'

const cli = builtCli()
const ROWS = [
  ['Nurse', ...Array.from({ length: 7 }, (_, day) => `2027-02-0${day + 1}`)],
  ['Ann Lee', 'E', 'E', '', '', 'N', 'N', ''],
  ['Bo Berg', '', 'N', 'N', '', '', 'E', 'E'],
]

afterEach(() => vi.unstubAllEnvs())

async function zoneOfNewWard(tz: string) {
  writeFileSync(join(cli.folder, 'week.csv'), ROWS.join('\n'))
  vi.stubEnv('TZ', tz)
  expect(await cli.run('convert', 'week.csv', 'week.ward.json')).toMatchObject({ status: 0 })
  return /"timeZone": ?"(.*?)"/.exec(readFileSync(join(cli.folder, 'week.ward.json'), 'utf8'))?.[1]
}

// Windows does not read TZ in these ways.
test.skipIf(process.platform === 'win32').each([
  ['Europe/Paris', 'Europe/Paris'],
  ['JST-9', 'Etc/GMT-9'],
  ['GMT+3', 'Etc/GMT+3'],
  ['UTC0', 'UTC'],
  ['', 'UTC'],
])('with TZ=%s a sheet becomes a ward in %s', async (tz, zone) => {
  expect(await zoneOfNewWard(tz)).toBe(zone)
})

test.skipIf(process.platform === 'win32')('a TZ that is a link, as :/etc/localtime is, is followed', async () => {
  const region = join(cli.folder, 'zoneinfo', 'Europe')
  mkdirSync(region, { recursive: true })
  writeFileSync(join(region, 'Oslo'), '')
  symlinkSync(join(region, 'Oslo'), join(cli.folder, 'localtime'))
  expect(await zoneOfNewWard(`:${join(cli.folder, 'localtime')}`)).toBe('Europe/Oslo')
})

test.each(['fa_IR', 'th_TH', 'ar_EG'])(
  'in the locale %s, dates keep the roster’s calendar and digits',
  async (locale) => {
    vi.stubEnv('LC_ALL', `${locale}.UTF-8`)
    const { out } = await cli.run('score', fixturePath('small.ros'), '--roster', fixturePath('small.roster'))
    expect(out).toMatch(/B, \D*1\D*: Asked for Night/)
    await cli.run('convert', fixturePath('small.ros'), 'small.xlsx')
    expect(strFromU8(unzipSync(readFileSync(join(cli.folder, 'small.xlsx')))['xl/sharedStrings.xml'])).toMatch(
      /Small ward, [^<]*2027/,
    )
  },
)

test('the spreadsheet library’s remarks do not reach standard error', async () => {
  const files = unzipSync(workbookOf([{ name: 'Week', rows: ROWS }], 'ods'))
  const format =
    '<number:number-style style:name="N9"><style:map style:condition="value()&gt;0" style:apply-style-name="N8"/></number:number-style>'
  files['content.xml'] = strToU8(strFromU8(files['content.xml']).replace('</office:automatic-styles>', `${format}$&`))
  writeFileSync(join(cli.folder, 'week.ods'), zipSync(files))
  expect(await cli.run('read', 'week.ods', '--json')).toMatchObject({ status: 0, err: '' })
})

test('every Node that the package admits is one that its dependencies admit', () => {
  const require = createRequire(import.meta.url)
  const { subset } = require('semver') as { subset: (part: string, whole: string) => boolean }
  const { packages } = require('../../package-lock.json') as {
    packages: Record<string, { engines?: { node?: string } }>
  }
  const narrower = Object.entries(packages).filter(([, wants]) => !subset(engines.node, wants.engines?.node ?? '*'))
  expect(narrower.map(([name]) => name)).toEqual([])
})
