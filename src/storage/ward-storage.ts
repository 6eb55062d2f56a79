import { Database } from './database'
import { Tabs } from './tabs'
import { WebStorage } from './web-storage'

/** All the places in which an editor keeps something. */
export interface WardStorage {
  readonly database: Database
  readonly local: WebStorage
  /** Of this tab alone. */
  readonly session: WebStorage
  readonly tabs: Pick<Tabs, 'tell' | 'listen' | 'lock'>
}

export function browserStorage(): WardStorage {
  const [local, session] = [new WebStorage(() => localStorage), new WebStorage(() => sessionStorage)]
  return { database: new Database(), local, session, tabs: new Tabs() }
}
