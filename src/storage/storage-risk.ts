// How likely this browser is to delete what the page has stored.

/** `weekly`: after seven days without a visit. `when full`: when the disk runs low. `none`: only when told to. */
export type StorageRisk = 'weekly' | 'when full' | 'none'

export interface Browser {
  readonly userAgent: string
  readonly isPersistent: boolean
  /** The page runs as an app, from the Dock or the Home Screen. */
  readonly isInstalled: boolean
}

export function storageRiskIn({ userAgent, isPersistent, isInstalled }: Browser): StorageRisk {
  if (isPersistent) return 'none'
  // No feature tells of the seven days. They are WebKit's, which browsers on an iPad use under names such as CriOS.
  const isWebKit = userAgent.includes('AppleWebKit') && !/Chrom(e|ium)\//.test(userAgent)
  return isWebKit && !isInstalled ? 'weekly' : 'when full'
}

/** With `mayAsk`, the browser is first asked to keep the data, which Firefox puts to the planner as a question. */
export async function storageRisk(mayAsk: boolean): Promise<StorageRisk> {
  // Plain HTTP has no `storage`, and a browser that forbids storage refuses the question.
  const ask = async (): Promise<boolean> => (mayAsk ? navigator.storage.persist() : navigator.storage.persisted())
  const isPersistent = await ask().catch(() => false)
  const isInstalled = matchMedia('(display-mode: standalone)').matches
  return storageRiskIn({ userAgent: navigator.userAgent, isPersistent, isInstalled })
}
