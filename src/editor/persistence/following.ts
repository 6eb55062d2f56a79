// One tab edits a ward. Any other follows what that one saves, and can take over.
import { loadRecord } from '../../storage/loading'
import { summaryOf } from '../../storage/summaries'
import { listenToTabs, lock, tellTabs, type TabNews } from '../../storage/tabs'
import { closeDocument, useDocument } from '../document'
import { tell } from '../notices'
import { turnToScreen } from '../screen'
import { stopSolving } from '../solving'
import { openLoaded, recoverRescueCopies, saveNow, storedAs, unsavedWard } from './saving'

/** A tab that has not answered by then is frozen or hung, and the ward is taken from it. */
const HANDOVER_MS = 3000

let holding: { readonly key: string; readonly release: () => void } | undefined
let waiting: AbortController | undefined
let onHandedOver: (() => void) | undefined
/** Changes of role and readings of the store happen one at a time. */
let turn = Promise.resolve()
let isCatchUpQueued = false

export function shareWithTabs(): void {
  listenToTabs(hear)
  useDocument.subscribe(({ key }, before) => {
    if (key !== before.key) inTurn(() => turnTo(key))
  })
  document.addEventListener('visibilitychange', () => {
    waitForLock()
    queueCatchUp()
  })
}

export function takeOver(): void {
  const { key } = useDocument.getState()
  inTurn(async () => {
    if (key === null || !isOpen(key) || !useDocument.getState().isFollowing) return
    waiting?.abort()
    if (holding?.key === key) return lead(key, holding.release)
    await new Promise<void>((resolve) => {
      onHandedOver = resolve
      setTimeout(resolve, HANDOVER_MS)
      tellTabs(key, 'hand it over')
    })
    await lead(key, await lock(key, { steal: true }, () => lose(key)))
  })
}

export async function isEditedElsewhere(key: string): Promise<boolean> {
  await turn
  if (holding?.key === key) return false
  const release = await lock(key, { ifAvailable: true })
  release?.()
  return !release
}

async function turnTo(key: string | null): Promise<void> {
  waiting?.abort()
  if (holding && unsavedWard(holding.key)) await saveNow()
  holding?.release()
  holding = undefined
  if (key === null || !isOpen(key)) return
  const release = await lock(key, { ifAvailable: true }, () => lose(key))
  if (release) await lead(key, release)
  else lose(key)
}

async function lead(key: string, release?: () => void): Promise<void> {
  if (!release || !isOpen(key)) return release?.()
  holding = { key, release }
  if (useDocument.getState().isFollowing) await recoverRescueCopies()
  await catchUp()
  if (holding?.key === key && isOpen(key) && useDocument.getState().isFollowing) {
    useDocument.setState({ isFollowing: false })
  }
}

function lose(key: string): void {
  if (holding?.key === key) holding = undefined
  if (!isOpen(key)) return
  follow()
  waitForLock()
}

function follow(): void {
  stopSolving()
  useDocument.setState({ isFollowing: true })
}

/** A tab that is out of sight does not wait, or it would take the ward from one that she is only reloading. */
function waitForLock(): void {
  waiting?.abort()
  const { key, isFollowing } = useDocument.getState()
  if (key === null || !isFollowing || holding || document.hidden) return
  waiting = new AbortController()
  void lock(key, { signal: waiting.signal }, () => lose(key)).then((release) => inTurn(() => lead(key, release)))
}

function hear({ key, says }: TabNews): void {
  if (!isOpen(key)) return
  if (says === 'saved') queueCatchUp()
  else if (says === 'handed over') onHandedOver?.()
  else if (holding?.key === key) {
    follow()
    void saveNow().then(() => tellTabs(key, 'handed over'))
  }
}

function queueCatchUp(): void {
  if (isCatchUpQueued || document.hidden) return
  isCatchUpQueued = true
  inTurn(() => {
    isCatchUpQueued = false
    return catchUp()
  })
}

/** Changes of this tab that are not saved are never replaced. Where they clash, saving keeps them apart. */
async function catchUp(): Promise<void> {
  const { key, isFollowing } = useDocument.getState()
  const stored = key === null ? undefined : storedAs(key)
  if (key === null || !stored || unsavedWard(key)) return
  const isUnchanged = (): boolean => isOpen(key) && storedAs(key) === stored && !unsavedWard(key)
  try {
    const summary = await summaryOf(key)
    if (isFollowing && (!summary || summary.deleted) && isUnchanged()) return leaveDeleted()
    if (!summary || summary.serial === stored.serial || !isUnchanged()) return
    const loaded = await loadRecord(key)
    if (!loaded.standIn && isUnchanged()) openLoaded(key, loaded.ward, loaded.stored)
  } catch {
    // The ward on screen stays. A store that cannot be read cannot be written either, and saving says so.
  }
}

function leaveDeleted(): void {
  tell(`“${useDocument.getState().ward.name}” was deleted in another tab.`)
  closeDocument()
  turnToScreen('start')
}

function isOpen(key: string): boolean {
  return useDocument.getState().key === key
}

function inTurn(act: () => Promise<void>): void {
  turn = turn.then(act).catch(reportError)
}
