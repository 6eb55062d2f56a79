import { useEffect, useState, type ReactElement } from 'react'
import { COMMANDS } from '../../editor/commands'
import { brokenMusts } from '../../planning/violations'
import { plural } from '../../rules/words'
import { todayIn } from '../../ward/clock'
import { publishedPolicyOf } from '../../ward/published'
import { CommandButton } from '../command-button'
import { useDocument, useSolve } from '../editor-context'
import { figure } from '../figures'
import { PenaltyPlot } from './penalty-plot'
import type { Standing } from './standing'
import { boundWords, idleWords, partWords } from './status-words'

export function StatusLine({ standing }: { readonly standing: Standing }): ReactElement {
  const { ward, report, unsolved, violations, published } = standing
  const { running, startedAt, trace, outcome, only, freely, bound: proven } = useSolve()
  // A bound is on rosters that keep every must, so it says nothing of one that does not.
  const bound = report.hard === 0 ? proven : 0
  const policy = published && publishedPolicyOf(ward, { today: todayIn(ward.timeZone), freely })
  const isScored = useDocument((state) => state.isScored)
  const broken = brokenMusts(violations).length
  const { open } = report
  const { penalty } = report.score
  const faults = [
    broken > 0 && `${plural(broken, 'must rule')} broken`,
    open > 0 && !unsolved && `${plural(open, 'shift')} unfilled`,
  ].filter(Boolean)
  const isCoverMet = violations.every(({ line }) => line === undefined)
  const allKept = isCoverMet ? 'All must rules kept, all shifts filled' : 'All must rules kept'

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
          {unsolved && <strong>Not solved yet</strong>}
          {unsolved && faults.length > 0 && ' · '}
          {faults.length > 0 && <strong className="bad">{faults.join(' · ')}</strong>}
          {!unsolved && faults.length === 0 && <strong className="good">{allKept}</strong>}
          {!unsolved && (
            <>
              {' · '}
              <span className="unbroken">
                penalty <strong>{figure(penalty)}</strong>
              </span>
            </>
          )}
          {unsolved && open > 0 && ` · ${plural(open, 'shift')} to fill`}
        </p>
        <p className="soft">
          {running ? (
            <Progress
              since={startedAt}
              hasRoster={!unsolved}
              isPart={only !== undefined}
              isClose={policy?.isClose}
              floor={bound > 0 ? boundWords(standing, bound) : undefined}
            />
          ) : only && outcome ? (
            partWords(outcome)
          ) : (
            idleWords(standing, outcome, policy)
          )}
        </p>
      </div>
      {faults.length > 0 && !running && <CommandButton command={COMMANDS.why} label="Why?" />}
      {/* The plot is of a penalty that falls, and fewer changes often cost more. */}
      {trace.length > 1 && !policy?.isClose && (
        <PenaltyPlot trace={trace} bound={bound} until={outcome?.seconds ?? 0} />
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
  const [seconds, setSeconds] = useState(0)
  useEffect(() => {
    const timer = setInterval(() => setSeconds(Math.round((performance.now() - since) / 1000)), 1000)
    return () => clearInterval(timer)
  }, [since])
  if (isPart) return `Solving only the selected cells, ${seconds} s.`
  if (isClose) return `Solving close to the published roster, ${seconds} s.`
  return hasRoster ? `Improving, ${seconds} s. ${floor ?? 'You can go on editing.'}` : 'Making a first roster…'
}
