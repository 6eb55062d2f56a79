// Publishing, going back, and the version with which the grid is compared.
import { create } from 'zustand'
import type { IsoDate } from '../ward/calendar'
import { goBack, publish, wayBack } from '../ward/publish-edits'
import { changesFrom, numberOf, versionsOf, type Published } from '../ward/published'
import type { Version } from '../ward/schema'
import { edit, useDocument } from './document'
import { tell } from './notices'
import { stopSolving } from './solving'

/** An earlier version that she has chosen; the latest when absent. */
export const useComparison = create<{ readonly earlier?: Version }>(() => ({}))

export function compareWith(version?: Version): void {
  const isLatest = version === versionsOf(useDocument.getState().ward).at(-1)
  useComparison.setState({ earlier: isLatest ? undefined : version })
}

/** The solver stops, so that the roster stays the one that she has published. */
export function publishRoster(): void {
  stopSolving()
  if (!edit('publishing', (draft) => publish(draft, new Date()))) return
  const { ward } = useDocument.getState()
  const [version] = versionsOf(ward).slice(-1)
  tell(`Version ${numberOf(ward, version)} is published. To hand it out, use Export.`)
}

export function goBackTo(published: Published, from?: IsoDate): void {
  stopSolving()
  const { ward } = useDocument.getState()
  const entries = wayBack(ward, published, from)
  const number = numberOf(ward, published.version)
  if (!edit(`going back to version ${number}`, (draft) => goBack(draft, entries, from))) return
  compareWith()
  const isWhole = changesFrom(useDocument.getState().ward, published).length === 0
  const done = isWhole
    ? `The roster is back at version ${number}.`
    : `The roster is back at version ${number}, but for the cells that had to stay.`
  const isLatest = published.version === versionsOf(ward).at(-1)
  tell(`${done} ${isLatest ? 'You can undo this.' : 'Publish it again to put it in force, or undo this.'}`)
}

useDocument.subscribe(({ key, ward }, before) => {
  const isSame = key === before.key && ward.period === before.ward.period && ward.published === before.ward.published
  if (!isSame) useComparison.setState({ earlier: undefined })
})
