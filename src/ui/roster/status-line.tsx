import { useEffect, useState, type ReactElement } from 'react'
import { plural } from '../../rules/words'
import { useDocument } from '../../store/document'
import { useSolve } from '../../store/solving'
import type { Outcome } from '../../workers/protocol'
import { figure } from '../figures'
import { PenaltyPlot } from './penalty-plot'
import type { Standing } from './standing'

export function StatusLine({ standing }: { readonly standing: Standing }): ReactElement {
  const { report, unsolved, violations } = standing
  const { running, startedAt, trace, outcome, only } = useSolve()
  const isScored = useDocument((state) => state.isScored)
  const broken = violations.filter(({ hard, unfilled }) => hard && unfilled === 0).length
  const { unfilled, penalty } = report.score
  const faults = [
    broken > 0 && `${plural(broken, 'must rule')} broken`,
    unfilled > 0 && !unsolved && `${plural(unfilled, 'shift')} unfilled`,
  ].filter(Boolean)
  const isCoverMet = violations.every(({ line }) => line === undefined)
  const allKept = isCoverMet ? 'All must rules kept, all shifts filled' : 'All must rules kept'

  return (
    <div className="status-line">
      {/* A screen reader hears the result, not each roster on the way. */}
      <div
        role="status"
        aria-live={running ? 'off' : 'polite'}
        aria-busy={!isScored}
        data-hard={report.hard}
        data-penalty={penalty}
      >
        <p>
          {unsolved && <strong>Not solved yet</strong>}
          {unsolved && faults.length > 0 && ' · '}
          {faults.length > 0 && <strong className="bad">{faults.join(' · ')}</strong>}
          {!unsolved && faults.length === 0 && <strong className="good">{allKept}</strong>}
          {!unsolved && (
            <>
              {' · '}penalty <strong>{figure(penalty)}</strong>
            </>
          )}
          {unsolved && unfilled > 0 && ` · ${plural(unfilled, 'shift')} to fill`}
        </p>
        <p className="soft">
          {running ? (
            <Progress since={startedAt} hasRoster={!unsolved} isPart={only !== undefined} />
          ) : only && outcome ? (
            partWords(outcome)
          ) : (
            restWords(standing, outcome)
          )}
        </p>
      </div>
      {trace.length > 1 && (
        <PenaltyPlot trace={trace} bound={only ? 0 : (outcome?.bound ?? 0)} until={outcome?.seconds ?? 0} />
      )}
    </div>
  )
}

interface ProgressProps {
  readonly since: number
  readonly hasRoster: boolean
  readonly isPart: boolean
}

function Progress({ since, hasRoster, isPart }: ProgressProps): string {
  const [seconds, setSeconds] = useState(0)
  useEffect(() => {
    const timer = setInterval(() => setSeconds(Math.round((performance.now() - since) / 1000)), 1000)
    return () => clearInterval(timer)
  }, [since])
  if (isPart) return `Solving only the selected cells, ${seconds} s.`
  return hasRoster ? `Improving, ${seconds} s. You can go on editing.` : 'Making a first roster…'
}

/** A proof or a bound for a part says nothing of the whole roster. */
function partWords({ reason }: Outcome): string {
  return reason === 'stopped'
    ? 'Stopped. Only the selected cells were solved.'
    : 'Finished. Only the selected cells were solved.'
}

function restWords({ unsolved }: Standing, outcome?: Outcome): string {
  if (unsolved) return 'Press Solve to fill the roster.'
  if (!outcome) return 'Solve goes on from this roster and keeps locked cells.'
  if (outcome.reason === 'proven') return 'This is the best possible roster.'
  const ending = outcome.reason === 'stopped' ? 'Stopped.' : 'Finished: no better roster was found.'
  return outcome.bound ? `${ending} No roster can score below ${figure(outcome.bound)}.` : ending
}
