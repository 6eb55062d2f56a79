import 'fake-indexeddb/auto'
import { deleteDB } from 'idb'
import { produce } from 'immer'
import { beforeEach, expect, test } from 'vitest'
import { NewerVersionError } from '../formats/file-error'
import { resultInSlices } from '../slicing/slices'
import { on, weekOf } from '../testing/editing'
import { dumpStore } from '../testing/stored'
import { changeCell } from '../ward/cells'
import { Database, STORES } from './database'
import { loadRecord } from './loading'
import { changedParts } from './parts'
import { OvertakenError, eraseRecord, writeRecord } from './records'
import { damagedRecords, takeSnapshot } from './snapshots'
import { storedWards } from './summaries'

const FIRST = produce(weekOf('EE-----', 'LL-----'), (draft) => {
  changeCell(draft, { nurse: 'ann', date: '2020-05-05' }, { code: 'L' })
})
const SECOND = produce(FIRST, (draft) => changeCell(draft, on('ann', 3), { code: 'L' }))
const YEAR = FIRST.period.start.slice(0, 4)

const [NAME, NOW] = ['records', 5000]
let database: Database

beforeEach(async () => {
  await deleteDB(NAME)
  database = new Database(NAME)
})

/** A record of the second ward, and a snapshot of the first. */
async function storeBoth() {
  const first = await writeRecord(database, 'k', FIRST, NOW)
  await takeSnapshot(database, 'k', FIRST, first.savedAt)
  return { first, second: await writeRecord(database, 'k', SECOND, NOW, first), db: await database.open() }
}

test('an edit writes one year of one nurse, and the lists', async () => {
  const changes = await resultInSlices(changedParts(FIRST, SECOND))
  expect([...changes.keys()]).toEqual(['fields', 'nurses', `cells ${YEAR} ann`])
})

test('what is removed does not stay behind in the store', async () => {
  const stored = await writeRecord(database, 'k', FIRST, NOW)
  await writeRecord(database, 'k', { ...FIRST, cells: { bea: FIRST.cells.bea } }, NOW, stored)
  expect(await dumpStore(await database.open())).not.toContain('2020')
})

test('a year that gets its first cell or loses its last is saved', async () => {
  const moved = produce(FIRST, (draft) => {
    changeCell(draft, { nurse: 'ann', date: '2020-05-05' }, { code: undefined })
    changeCell(draft, { nurse: 'bea', date: '2021-05-05' }, { code: 'L' })
  })
  await writeRecord(database, 'k', moved, NOW, await writeRecord(database, 'k', FIRST, NOW))
  const { ward, standIn } = await loadRecord(database, 'k')
  expect([ward, standIn]).toEqual([moved, undefined])
  expect(await dumpStore(await database.open())).not.toContain('2020')
})

test('a write over a save that this page has not seen is refused whole', async () => {
  const { first } = await storeBoth()
  await expect(writeRecord(database, 'k', { ...FIRST, name: 'Late' }, NOW, first)).rejects.toThrow(OvertakenError)
  await expect(writeRecord(database, 'k', FIRST, NOW)).rejects.toThrow(OvertakenError)
  expect((await loadRecord(database, 'k')).ward).toEqual(SECOND)
})

test('after the store was cleared, the next save holds the whole ward', async () => {
  const stored = await writeRecord(database, 'k', FIRST, NOW)
  await deleteDB(NAME)
  await writeRecord(database, 'k', SECOND, NOW, stored)
  expect((await loadRecord(database, 'k')).ward).toEqual(SECOND)
})

test('whichever part is lost, cut short or replaced, the spare copy stands in and nothing is lost', async () => {
  const { db } = await storeBoth()
  for (const key of await db.getAllKeys('parts')) {
    const text = String(await db.get('parts', key))
    for (const damage of [undefined, '', text.slice(0, -1), 7, 'null']) {
      if (text.length === 1 && damage === text.slice(0, -1)) continue
      await (damage === undefined ? db.delete('parts', key) : db.put('parts', damage, key))
      expect(await loadRecord(database, 'k'), `${key[1]}: ${damage}`).toMatchObject({
        ward: SECOND,
        standIn: { from: 'spare' },
      })
    }
    await db.put('parts', text, key)
  }
})

test('with both copies damaged the last good snapshot stands in, and the damaged record is kept', async () => {
  const { db, first, second } = await storeBoth()
  for (const copy of ['parts', 'spares'] as const) await db.put(copy, '"Mars/Olympus"', ['k', 'field timeZone'])
  await db.put('snapshots', new ArrayBuffer(9), ['k', second.savedAt])
  const { ward, stored, standIn } = await loadRecord(database, 'k')
  expect([ward, standIn]).toEqual([FIRST, { from: 'snapshot', savedAt: first.savedAt }])
  await writeRecord(database, 'k', ward, NOW, stored)
  expect((await loadRecord(database, 'k')).standIn).toBeUndefined()
  expect((await damagedRecords(database, 'k'))[0].text()).toContain('Mars/Olympus')
})

test('a record from a newer Wardroster is refused, and nothing older stands in for it', async () => {
  const { db } = await storeBoth()
  await db.put('parts', '99', ['k', 'field version'])
  const before = await dumpStore(await database.open())
  await expect(loadRecord(database, 'k')).rejects.toThrow(NewerVersionError)
  expect(await dumpStore(await database.open())).toBe(before)
})

test('a ward whose summary is damaged or lost is still listed, opened and saved', async () => {
  const { db } = await storeBoth()
  await writeRecord(database, 'other', FIRST, NOW)
  await db.put('summaries', 'nonsense', 'k')
  await db.delete('summaries', 'other')
  expect((await storedWards(database)).map(({ key, name }) => [key, name])).toEqual([
    ['k', FIRST.name],
    ['other', FIRST.name],
  ])
  await writeRecord(database, 'k', FIRST, NOW, (await loadRecord(database, 'k')).stored)
  expect((await loadRecord(database, 'k')).ward).toEqual(FIRST)
})

test('erasing leaves nothing of a ward, even if a snapshot was on its way', async () => {
  const { db, second } = await storeBoth()
  await Promise.all([takeSnapshot(database, 'k', SECOND, second.savedAt), eraseRecord(database, 'k')])
  expect(await Promise.all(STORES.map((name) => db.count(name)))).toEqual(STORES.map(() => 0))
})
