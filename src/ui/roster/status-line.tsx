import { plural, t } from '@lingui/core/macro'
import { Trans } from '@lingui/react/macro'
import { useEffect, useState, type ReactElement } from 'react'
import { COMMANDS } from '../../editor/commands'
import { brokenMusts } from '../../planning/violations'
import { publishedPolicyOf } from '../../ward/published'
import { CommandButton } from '../command-button'
import { useDocument, useEditor, useSolve } from '../editor-context'
import { figure } from '../figures'
import { PenaltyPlot } from './penalty-plot'
import type { RosterStatus } from './roster-status'
import { boundWords, idleWords, partWords } from './status-words'

export function StatusLine({ status }: { readonly status: RosterStatus }): ReactElement {
  const editor = useEditor()
  const { ward, report, unsolved, violations, published } = status
  const { running, startedAt, trace, outcome, only, freely, bound: proven } = useSolve()
  // A bound is on rosters that keep every must, so it says nothing of one that does not, nor of one before an edit.
  const bound = report.hard === 0 ? proven : 0
  const revision = useDocument((state) => state.revision)
  const plotted = bound > 0 ? trace.filter((point) => point.hard === 0 && point.revision === revision) : trace
  const policy = published && publishedPolicyOf(ward, { today: editor.document.today, freely })
  const isScored = useDocument((state) => state.isScored)
  const broken = brokenMusts(violations).length
  const { open } = report
  const { penalty } = report.score
  const amount = figure(penalty)
  const problems = [
    broken > 0 && t`${plural(broken, { one: '# must rule', other: '# must rules' })} broken`,
    open > 0 && !unsolved && t`${plural(open, { one: '# shift', other: '# shifts' })} unfilled`,
  ].filter(Boolean)
  const toFill = t`${plural(open, { one: '# shift', other: '# shifts' })} to fill`
  const isCoverMet = violations.every(({ line }) => line === undefined)
  const allKept = isCoverMet ? t`All must rules kept, all shifts filled` : t`All must rules kept`

  return (
    <div className="status-line">
      {/* A screen reader hears the result, not each roster on the way. The key makes it new, though the words may not be. */}
      <div
        role="status"
        aria-live={running ? 'off' : 'polite'}
        aria-busy={!isScored}
        data-hard={report.hard}
        data-penalty={penalty}
      >
        <p key={String(running)}>
          {unsolved && <strong>{t`Not solved yet`}</strong>}
          {unsolved && problems.length > 0 && ' · '}
          {problems.length > 0 && <strong className="bad">{problems.join(' · ')}</strong>}
          {!unsolved && problems.length === 0 && <strong className="good">{allKept}</strong>}
          {!unsolved && (
            <>
              {' · '}
              <span className="unbroken">
                <Trans>
                  penalty <strong>{amount}</strong>
                </Trans>
              </span>
            </>
          )}
          {unsolved && open > 0 && ` · ${toFill}`}
        </p>
        <p className="soft">
          {running ? (
            <Progress
              since={startedAt}
              hasRoster={!unsolved}
              isPart={only !== undefined}
              isClose={policy?.isClose}
              floor={bound > 0 ? boundWords(status, bound) : undefined}
            />
          ) : only && outcome ? (
            partWords(outcome)
          ) : (
            idleWords(status, outcome, policy)
          )}
        </p>
      </div>
      {problems.length > 0 && !running && <CommandButton command={COMMANDS.why} label={t`Why?`} />}
      {/* The plot is of a penalty that falls, and fewer changes often cost more. */}
      {plotted.length > 1 && !policy?.isClose && (
        <PenaltyPlot trace={plotted} bound={bound} until={outcome?.seconds ?? 0} />
      )}
    </div>
  )
}

interface ProgressProps {
  readonly since: number
  readonly hasRoster: boolean
  readonly isPart: boolean
  readonly isClose?: boolean
  /** What is known of the lowest possible penalty. */
  readonly floor?: string
}

function Progress({ since, hasRoster, isPart, isClose, floor }: ProgressProps): string {
  const { clock } = useEditor()
  const [seconds, setSeconds] = useState(0)
  useEffect(() => {
    const timer = setInterval(() => setSeconds(Math.round((clock.elapsed() - since) / 1000)), 1000)
    return () => clearInterval(timer)
  }, [clock, since])
  if (isPart) return t`Solving only the selected cells, ${seconds} s.`
  if (isClose) return t`Solving close to the published roster, ${seconds} s.`
  if (!hasRoster) return t`Making a first roster…`
  return [t`Improving, ${seconds} s.`, floor ?? t`You can go on editing.`].join(' ')
}
