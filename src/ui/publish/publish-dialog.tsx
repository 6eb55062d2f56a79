import type { ReactElement } from 'react'
import { publishRoster } from '../../editor/publishing'
import { changesWords } from '../../planning/published-words'
import { brokenMusts, type Violation } from '../../planning/violations'
import { plural } from '../../rules/words'
import { changesFrom, publishedOf, unpublishedDates } from '../../ward/published'
import { periodWords } from '../dates'
import { useDocument, useEditor, useSolve } from '../editor-context'
import { ConfirmDialog } from '../forms/confirm-dialog'
import { Dialog } from '../forms/dialog'
import './publish.css'
import { publishedAtWords, versionWords } from './version-words'

const MOST_LINES = 4

interface Props {
  readonly onListChanges: () => void
  readonly onClose: () => void
}

export function PublishDialog({ onListChanges, onClose }: Props): ReactElement {
  const editor = useEditor()
  const { ward, report, isScored } = useDocument()
  const isSolving = useSolve(({ running }) => running)
  const period = periodWords(ward.period)
  const published = publishedOf(ward)
  const changes = published ? changesFrom(ward, published) : []
  const since = published && versionWords(ward, published.version)

  if (ward.nurses.length === 0 || (published && changes.length === 0 && unpublishedDates(ward).length === 0)) {
    return (
      <Dialog title="Nothing to publish" onClose={onClose}>
        <p>
          {published && ward.nurses.length > 0
            ? `The roster for ${period} is the same as ${since}, published on ${publishedAtWords(ward, published.version)}.`
            : 'This ward has no nurses yet. Add them under Nurses.'}
        </p>
      </Dialog>
    )
  }

  const broken = brokenMusts(report.violations)
  const open = report.violations.filter(({ unfilled }) => unfilled > 0)
  return (
    <ConfirmDialog
      title={published ? `Publish ${period} again?` : `Publish ${period}?`}
      confirm={report.hard > 0 ? 'Publish anyway' : 'Publish'}
      disabled={!isScored}
      onConfirm={() => publishRoster(editor)}
      onClose={onClose}
    >
      {isScored && report.hard === 0 && (
        <p className="good">All must rules are kept, and no required shift is unfilled.</p>
      )}
      <Faults heading={`${plural(broken.length, 'must rule')} broken`} violations={broken} />
      <Faults heading={`${plural(report.open, 'shift')} unfilled`} violations={open} />
      <p>
        {changes.length > 0
          ? `This makes a new version, with ${changesWords(changes)}. Their marks leave the grid, so tell the nurses first.`
          : 'This keeps a dated version. From then on the grid marks what differs from it, and Solve changes as little as it can.'}
      </p>
      {changes.length > 0 && (
        <p>
          <button type="button" className="button" onClick={onListChanges}>
            Show the changes for each nurse
          </button>
        </p>
      )}
      <p className="soft">
        Nothing is sent to anyone, and you can undo it.{isSolving && ' Publishing stops the solver.'}
      </p>
    </ConfirmDialog>
  )
}

function Faults(props: { readonly heading: string; readonly violations: readonly Violation[] }): ReactElement | null {
  const { heading, violations } = props
  if (violations.length === 0) return null
  return (
    <div className="publish-faults">
      <h3>{heading}</h3>
      <ul>
        {violations.slice(0, MOST_LINES).map(({ text }, rank) => (
          <li key={rank}>{text}</li>
        ))}
      </ul>
      {violations.length > MOST_LINES && <p className="soft">And {violations.length - MOST_LINES} more.</p>}
    </div>
  )
}
