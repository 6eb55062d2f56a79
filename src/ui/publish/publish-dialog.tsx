import { plural, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { publishRoster } from '../../editor/publishing'
import { periodText } from '../../messages/message'
import { changesText } from '../../planning/published-text'
import { brokenMusts, type Violation } from '../../planning/violations'
import { changesFrom, publishedOf, unpublishedDates } from '../../ward/published'
import { SentenceList } from '../answers/sentences'
import { violationLine } from '../answers/violation-line'
import { useDocument, useEditor, useSolve } from '../editor-context'
import { ConfirmDialog } from '../forms/confirm-dialog'
import { Dialog } from '../forms/dialog'
import { TextButton } from '../forms/text-button'
import './publish.css'
import { publishedAtText, versionText } from './version-text'

const MAX_LINES = 4

interface Props {
  readonly onListChanges: () => void
  readonly onClose: () => void
}

export function PublishDialog({ onListChanges, onClose }: Props): ReactElement {
  const editor = useEditor()
  const { ward, report, isScored } = useDocument()
  const isSolving = useSolve(({ running }) => running)
  const period = periodText(ward.period)
  const published = publishedOf(ward)
  const changes = published ? changesFrom(ward, published) : []

  if (ward.nurses.length === 0 || (published && changes.length === 0 && unpublishedDates(ward).length === 0)) {
    return (
      <Dialog title={t`Nothing to publish`} onClose={onClose}>
        <p>
          {published && ward.nurses.length > 0
            ? t`The roster for ${period} is the same as ${{ version: versionText(ward, published.version) }}, published on ${{ time: publishedAtText(ward, published.version) }}.`
            : t`This ward has no nurses yet. Add them under Nurses.`}
        </p>
      </Dialog>
    )
  }

  const broken = brokenMusts(report.violations)
  const open = report.violations.filter(({ unfilled }) => unfilled > 0)
  const [musts, shifts] = [broken.length, report.open]
  return (
    <ConfirmDialog
      title={published ? t`Publish ${period} again?` : t`Publish ${period}?`}
      confirm={report.hard > 0 ? t`Publish anyway` : t`Publish`}
      disabled={!isScored}
      onConfirm={() => publishRoster(editor)}
      onClose={onClose}
    >
      {isScored && report.hard === 0 && (
        <p className="good">{t`All must rules are kept, and no required shift is unfilled.`}</p>
      )}
      <Violations
        heading={t`${plural(musts, { one: '# must rule', other: '# must rules' })} broken`}
        violations={broken}
      />
      <Violations heading={t`${plural(shifts, { one: '# shift', other: '# shifts' })} unfilled`} violations={open} />
      <p>
        {changes.length > 0
          ? t`This makes a new version, with ${{ changes: changesText(changes) }}. Their marks leave the grid, so tell the nurses first.`
          : t`This keeps a dated version. From then on the grid marks what differs from it, and Solve changes as little as it can.`}
      </p>
      {changes.length > 0 && (
        <p>
          <TextButton label={t`Show the changes for each nurse`} onClick={onListChanges} />
        </p>
      )}
      <p className="soft">
        {t`Nothing is sent to anyone, and you can undo it.`} {isSolving && t`Publishing stops the solver.`}
      </p>
    </ConfirmDialog>
  )
}

function Violations(props: {
  readonly heading: string
  readonly violations: readonly Violation[]
}): ReactElement | null {
  const { heading, violations } = props
  const ward = useDocument((state) => state.ward)
  if (violations.length === 0) return null
  return (
    <div className="publish-faults">
      <h3>{heading}</h3>
      <SentenceList texts={violations.slice(0, MAX_LINES).map((one) => violationLine(ward, one))} />
      {violations.length > MAX_LINES && (
        <p className="soft">{t`And ${{ count: violations.length - MAX_LINES }} more.`}</p>
      )}
    </div>
  )
}
