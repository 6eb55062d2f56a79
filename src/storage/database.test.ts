import 'fake-indexeddb/auto'
import { deleteDB } from 'idb'
import { readFileSync, writeFileSync } from 'node:fs'
import { beforeEach, expect, test } from 'vitest'
import { fixture, openWard } from '../testing/files'
import { dumpStore, fillStore } from '../testing/stored'
import { DATABASE_NAME, UPGRADES, database, openDatabase, send } from './database'
import { changeFileNote, fileNoteOf } from './file-notes'
import { loadRecord } from './loading'
import { writeRecord } from './records'
import { readSnapshot, snapshotTimes, takeSnapshot } from './snapshots'
import { changeSummary, storedWards } from './summaries'

const fixtureOf = (version: number) => new URL(`fixtures/store-${version}.json`, import.meta.url)
const fullWard = () => openWard(fixture('version-1.ward.json'))

beforeEach(() => deleteDB(DATABASE_NAME))

test.runIf(process.env.WARDROSTER_WRITE_FIXTURE)('write the fixture of a new version of the store', async () => {
  const ward = await fullWard()
  await takeSnapshot('kept', ward, (await writeRecord('kept', ward)).savedAt)
  await changeFileNote('kept', { filedAt: 1000, behindSince: 2000, quietUntil: 3000 })
  await writeRecord('deleted', { ...ward, name: 'Old ward', cells: {}, published: undefined })
  await changeSummary('deleted', { deleted: true, usedAt: 1 })
  writeFileSync(fixtureOf(UPGRADES.length), await dumpStore())
  expect(await storedWards()).toHaveLength(2)
})

// A released fixture is never written again: it is what her browser holds.
test.each(UPGRADES.map((_, index) => index + 1))(
  'all that version %i of the store held opens whole',
  async (version) => {
    const old = await openDatabase(UPGRADES.slice(0, version))
    await fillStore(old, readFileSync(fixtureOf(version), 'utf8'))
    old.close()
    const ward = await fullWard()
    expect(await storedWards()).toMatchObject([
      { key: 'kept', name: ward.name, period: ward.period },
      { key: 'deleted', name: 'Old ward', deleted: true },
    ])
    const loaded = await loadRecord('kept')
    expect([loaded.ward, loaded.standIn]).toEqual([ward, undefined])
    expect(await readSnapshot('kept', (await snapshotTimes('kept'))[0])).toEqual(ward)
    expect(await fileNoteOf('kept')).toEqual({ filedAt: 1000, behindSince: 2000, quietUntil: 3000 })
  },
)

test('a later release runs only the steps that are new, and this one then leaves its store alone', async () => {
  await writeRecord('kept', await fullWard())
  const newer = await openDatabase([
    ...UPGRADES,
    (_, transaction) => send(transaction.objectStore('files').put('upgraded', 'mark')),
  ])
  expect([await newer.get('files', 'mark'), await newer.count('summaries')]).toEqual(['upgraded', 1])
  await expect(database()).rejects.toMatchObject({ name: 'VersionError' })
  newer.close()
})

test('a step that fails leaves the store as it was', async () => {
  const ward = await fullWard()
  await writeRecord('kept', ward)
  const failing = openDatabase([
    ...UPGRADES,
    (db) => db.deleteObjectStore('parts'),
    () => {
      throw new Error('A faulty step')
    },
  ])
  await expect(failing).rejects.toThrow()
  expect(await loadRecord('kept')).toMatchObject({ ward, stored: { ward } })
})
