// The browser's IndexedDB, and the steps that bring an older one up to date. What it holds is never trusted unchecked.
import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction, type StoreNames } from 'idb'

/** All but the summaries and the files are keyed by the ward's key first. */
export interface Stores extends DBSchema {
  summaries: { key: string; value: unknown }
  /** By the name of the part. */
  parts: { key: [string, string]; value: unknown }
  /** The same parts again, so that damage to one copy costs nothing. */
  spares: { key: [string, string]; value: unknown }
  /** By the time at which that state was saved. */
  snapshots: { key: [string, number]; value: unknown }
  /** Parts that could not be read, by the time at which they were put aside. */
  damaged: { key: [string, number]; value: unknown }
  files: { key: string; value: unknown }
}

export type Connection = IDBPDatabase<Stores>
type Writing<Names extends StoreNames<Stores>[]> = IDBPTransaction<Stores, Names, 'readwrite'>
type Upgrade = (db: Connection, transaction: IDBPTransaction<Stores, StoreNames<Stores>[], 'versionchange'>) => void

const DATABASE_NAME = 'wardroster store'
export const STORES = ['summaries', 'parts', 'spares', 'snapshots', 'damaged', 'files'] as const

/** Step n makes version n from the one before. A released step is never changed. */
export const UPGRADES: readonly Upgrade[] = [
  (db) => {
    for (const name of ['summaries', 'parts', 'spares', 'snapshots', 'damaged', 'files'] as const) {
      db.createObjectStore(name)
    }
  },
]

/** One page's way to the store. It connects when it is first used, and again after the connection was lost. */
export class Database {
  /** Tells this page's saves from those of another tab. */
  readonly writer = newId()
  /** For when the store is taken away under the open page, as by clearing the browser's data. */
  onCleared = (): void => {}
  private connection: Promise<Connection> | undefined

  constructor(
    private readonly name = DATABASE_NAME,
    private readonly upgrades = UPGRADES,
  ) {}

  /** The upgrades run in one transaction, so one that fails leaves the store as it was. */
  async open(): Promise<Connection> {
    try {
      return await (this.connection ??= this.connect())
    } catch (error) {
      this.connection = undefined
      throw error
    }
  }

  /** Resolves once it is on the disk. If `act` throws, nothing of it is written. */
  async write<Names extends StoreNames<Stores>[], Result>(
    names: Names,
    act: (transaction: Writing<Names>) => Promise<Result>,
  ): Promise<Result> {
    const transaction = (await this.open()).transaction(names, 'readwrite', { durability: 'strict' })
    const ended = transaction.done.then(
      () => undefined,
      (cause: unknown) => ({ cause }),
    )
    try {
      const result = await act(transaction)
      const failure = await ended
      if (failure) throw failure.cause
      return result
    } catch (error) {
      const cause = transaction.error ?? error
      try {
        transaction.abort()
      } catch {
        // It has ended already.
      }
      throw cause
    }
  }

  private async connect(): Promise<Connection> {
    const forget = (): void => {
      this.connection = undefined
      this.onCleared()
    }
    const connection: Connection = await openDB<Stores>(this.name, this.upgrades.length, {
      upgrade: (upgrading, from, _, transaction) => {
        transaction.done.catch(() => undefined)
        for (const step of this.upgrades.slice(from)) step(upgrading, transaction)
      },
      // A newer Wardroster in another tab is waiting to upgrade it, or it is being deleted.
      blocking() {
        connection.close()
        forget()
      },
      terminated: forget,
    })
    return connection
  }
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join('-')
}

/** Everything of one ward, in a store whose keys are pairs. An array sorts after any number or text. */
export function allOf(key: string): IDBKeyRange {
  return IDBKeyRange.bound([key], [key, []])
}

interface PartStore {
  getAllKeys(range: IDBKeyRange): Promise<[string, string][]>
  getAll(range: IDBKeyRange): Promise<unknown[]>
}

export async function partsIn(store: PartStore, key: string): Promise<Map<string, unknown>> {
  const [keys, values] = await Promise.all([store.getAllKeys(allOf(key)), store.getAll(allOf(key))])
  return new Map(keys.map(([, name], index) => [name, values[index]]))
}

/** Leaves a request to its transaction, which fails if it does. */
export function send(request: Promise<unknown>): void {
  request.catch(() => undefined)
}
