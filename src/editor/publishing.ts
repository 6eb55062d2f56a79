// Publishing, going back, and the version with which the grid is compared.
import { msg } from '@lingui/core/macro'
import { listText } from '../messages/message'
import { revertCells, publish, cellsToRevert } from '../ward/publish-edits'
import { changesFrom, numberOf, versionsOf, type Published } from '../ward/published'
import type { Version } from '../ward/schema'
import type { Editor } from './editor'
import { Store } from './store'

/** An extension: the earlier version that the planner has chosen; the latest when absent. */
export function comparison({ document }: Editor): Store<{ readonly earlier?: Version }> {
  const store = new Store<{ readonly earlier?: Version }>({})
  document.subscribe(({ key, ward }, before) => {
    const isSame = key === before.key && ward.period === before.ward.period && ward.published === before.ward.published
    if (!isSame) store.setState({ earlier: undefined })
  })
  return store
}

export function compareWith(editor: Editor, version?: Version): void {
  const isLatest = version === versionsOf(editor.document.ward).at(-1)
  editor.extension(comparison).setState({ earlier: isLatest ? undefined : version })
}

/** The solver stops, so that the roster stays the one that was published. */
export function publishRoster({ solver, document, notices, clock }: Editor): void {
  solver.stop()
  if (!document.edit(msg`publishing`, (draft) => publish(draft, new Date(clock.now())))) return
  const [version] = versionsOf(document.ward).slice(-1)
  notices.tell(msg`Version ${{ number: numberOf(document.ward, version) }} is published. To hand it out, use Export.`)
}

export function goBackTo(editor: Editor, published: Published): void {
  const { solver, document, notices } = editor
  solver.stop()
  const { ward, firstOpenDay } = document
  const [steps, number] = [cellsToRevert(ward, published, firstOpenDay), numberOf(ward, published.version)]
  if (!document.edit(msg`going back to version ${number}`, (draft) => revertCells(draft, steps, firstOpenDay))) return
  compareWith(editor)
  const done =
    changesFrom(document.ward, published).length === 0
      ? msg`The roster is back at version ${number}.`
      : msg`The roster is back at version ${number}, but for the cells that had to stay.`
  const isLatest = published.version === versionsOf(ward).at(-1)
  const next = isLatest ? msg`You can undo this.` : msg`Publish it again to put it in force, or undo this.`
  notices.tell(listText([done, next], 'space'))
}
