import 'fake-indexeddb/auto'
import { deleteDB } from 'idb'
import { readFileSync, writeFileSync } from 'node:fs'
import { beforeEach, expect, test } from 'vitest'
import { fixture, openWard } from '../testing/files'
import { dumpStore, fillStore } from '../testing/stored'
import { Database, UPGRADES, send } from './database'
import { changeFileNote, fileNoteOf } from './file-notes'
import { loadRecord } from './loading'
import { writeRecord } from './records'
import { readSnapshot, snapshotTimes, takeSnapshot } from './snapshots'
import { changeSummary, storedWards } from './summaries'

const fixtureOf = (version: number) => new URL(`fixtures/store-${version}.json`, import.meta.url)
const fullWard = () => openWard(fixture('version-1.ward.json'))

const [NAME, NOW] = ['database', 5000]
let database: Database

beforeEach(async () => {
  await deleteDB(NAME)
  database = new Database(NAME)
})

test.runIf(process.env.WARDROSTER_WRITE_FIXTURE)('write the fixture of a new version of the store', async () => {
  const ward = await fullWard()
  await takeSnapshot(database, 'kept', ward, (await writeRecord(database, 'kept', ward, NOW)).savedAt)
  await changeFileNote(database, 'kept', { filedAt: 1000, behindSince: 2000, quietUntil: 3000 })
  await writeRecord(database, 'deleted', { ...ward, name: 'Old ward', cells: {}, published: undefined }, NOW)
  await changeSummary(database, 'deleted', { deleted: true, usedAt: 1 })
  writeFileSync(fixtureOf(UPGRADES.length), await dumpStore(await database.open()))
  expect(await storedWards(database)).toHaveLength(2)
})

// A released fixture is never written again: it is what the planner's browser holds.
test.each(UPGRADES.map((_, index) => index + 1))(
  'all that version %i of the store held opens whole',
  async (version) => {
    const old = await new Database(NAME, UPGRADES.slice(0, version)).open()
    await fillStore(old, readFileSync(fixtureOf(version), 'utf8'))
    old.close()
    const ward = await fullWard()
    expect(await storedWards(database)).toMatchObject([
      { key: 'kept', name: ward.name, period: ward.period },
      { key: 'deleted', name: 'Old ward', deleted: true },
    ])
    const loaded = await loadRecord(database, 'kept')
    expect([loaded.ward, loaded.standIn]).toEqual([ward, undefined])
    expect(await readSnapshot(database, 'kept', (await snapshotTimes(database, 'kept'))[0])).toEqual(ward)
    expect(await fileNoteOf(database, 'kept')).toEqual({ filedAt: 1000, behindSince: 2000, quietUntil: 3000 })
  },
)

test('a later release runs only the steps that are new, and this one then leaves its store alone', async () => {
  await writeRecord(database, 'kept', await fullWard(), NOW)
  const newer = await new Database(NAME, [
    ...UPGRADES,
    (_, transaction) => send(transaction.objectStore('files').put('upgraded', 'mark')),
  ]).open()
  expect([await newer.get('files', 'mark'), await newer.count('summaries')]).toEqual(['upgraded', 1])
  await expect(database.open()).rejects.toMatchObject({ name: 'VersionError' })
  newer.close()
})

test('a step that fails leaves the store as it was', async () => {
  const ward = await fullWard()
  await writeRecord(database, 'kept', ward, NOW)
  const failing = new Database(NAME, [
    ...UPGRADES,
    (db) => db.deleteObjectStore('parts'),
    () => {
      throw new Error('A faulty step')
    },
  ]).open()
  await expect(failing).rejects.toThrow()
  expect(await loadRecord(database, 'kept')).toMatchObject({ ward, stored: { ward } })
})
