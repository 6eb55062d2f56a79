import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { demo } from '../samples/demo'
import { loadWard } from './read-files'
import { writeWard } from './write-files'

const folder = mkdtempSync(join(tmpdir(), 'wardroster-'))
afterAll(() => rmSync(folder, { recursive: true }))

test('a ward from a newer version is neither read nor written over', async () => {
  const [path, text] = [join(folder, 'newer.ward.json'), '{ "format": "wardroster", "version": 99 }']
  writeFileSync(path, text)
  await expect(loadWard(path)).rejects.toThrow('saved by a newer Wardroster')
  await expect(writeWard(path, demo())).rejects.toThrow('saved by a newer Wardroster. Nothing was changed.')
  expect(readFileSync(path, 'utf8')).toBe(text)
})

test('a huge file is refused by its size', async () => {
  const path = join(folder, 'huge.ward.json')
  writeFileSync(path, '{ "format": "wardroster"')
  truncateSync(path, 600e6)
  await expect(loadWard(path)).rejects.toThrow('600 MB, and the most is 500 MB')
})

test.each(['march.ods', 'march.xlsm', 'march.tsv', 'calendars.zip'])(
  'a ward file does not replace %s',
  async (name) => {
    const path = join(folder, name)
    writeFileSync(path, 'older')
    await expect(writeWard(path, demo())).rejects.toThrow('end its name with .ward.json')
    expect(readFileSync(path, 'utf8')).toBe('older')
  },
)
