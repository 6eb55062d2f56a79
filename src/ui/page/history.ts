// Keeps the address and the editor in step. Each entry of the browser's history holds its ward's key as its state.
import { msg } from '@lingui/core/macro'
import { hashOf, readHash } from '../../editor/address'
import type { Editor } from '../../editor/editor'
import { openPeriod } from '../../editor/periods'
import { listWards, openStoredWard, sampleKey } from '../../editor/wards'

/** Goes where the address says, and from then on follows Back, Forward and the editor. */
export async function followAddress(editor: Editor): Promise<void> {
  let visits = 0
  const visit = async (hash: string, key: unknown): Promise<void> => {
    visits++
    await goTo(editor, hash, key).finally(() => visits--)
    if (visits === 0) history.replaceState(editor.document.state.key, '', addressOf(editor))
  }
  const push = (): void => {
    const [{ key }, address] = [editor.document.state, addressOf(editor)]
    if (visits === 0 && (address !== location.href || key !== history.state)) history.pushState(key, '', address)
  }
  // Opening a ward also shows its roster, and the two are one entry.
  editor.screens.subscribe(() => queueMicrotask(push))
  editor.document.subscribe(({ key, ward }, before) => {
    if (key !== before.key || ward.period !== before.ward.period) queueMicrotask(push)
  })
  addEventListener('popstate', ({ state }) => {
    if (editor.unsavedInputs.commit()) return void visit(location.hash, state)
    push()
    editor.notices.warn(
      msg`The screen was not left, because it holds input that is not saved. Finish or cancel that first.`,
    )
  })
  await visit(location.hash, undefined)
}

async function goTo(editor: Editor, hash: string, key: unknown): Promise<void> {
  const { document, screens, tabRole } = editor
  const isOther = typeof key === 'string' && key !== document.state.key
  const other = isOther && (await listWards(editor)).find((ward) => ward.key === key && !ward.deleted)
  if (other) await openStoredWard(editor, other)
  const { screen, cut } = readHash(hash, document.ward)
  screens.show(document.state.key === null && screen !== 'new-ward' ? 'start' : screen)
  // A turn of the period is an edit, which a tab that only follows must leave to the other.
  const isOwn = (open: string | null): Promise<boolean> | false =>
    open !== null && (!isOther || open === key) && tabRole.isEditing(open)
  if (cut && (await isOwn(document.state.key))) openPeriod(editor, cut)
}

/** It names a sample only while that sample is open. */
function addressOf({ document, screens }: Editor): string {
  const address = new URL(location.href)
  const name = address.searchParams.get('sample')
  if (name !== null && sampleKey({ name }) !== document.state.key) address.searchParams.delete('sample')
  address.hash = hashOf(screens.state.screen, document.ward.period)
  return address.href
}
