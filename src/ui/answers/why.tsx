import { useState, type ReactElement } from 'react'
import type { Conflict } from '../../advice/conflicts/explain'
import { useAdvice } from '../../store/advice'
import { edit, useDocument } from '../../store/document'
import { tell } from '../../store/notices'
import { useOverlaid } from '../../store/overlay'
import { rosterRecipe } from '../../store/roster-recipe'
import { solve } from '../../store/solving'
import type { CodeRoster } from '../../ward/cells'
import type { Ward } from '../../ward/schema'
import { leaveAnswer } from './answer-panel'
import { ConflictCard } from './conflict-card'
import { Unanswered } from './unanswered'

export function Why(): ReactElement {
  const isValid = useDocument(({ report, isScored }) => isScored && report.hard === 0)
  if (isValid) return <p className="verdict good">This roster keeps every must and fills every required shift.</p>
  return <Reasons />
}

function Reasons(): ReactElement {
  const advice = useAdvice('why', null)
  if (advice.state !== 'answered') return <Unanswered advice={advice} doing="Looking for musts that clash…" />
  const { possible, conflicts, roster } = advice.answer
  if (possible === false) return <Conflicts conflicts={conflicts} />
  if (possible && roster) return <Possible ward={advice.ward} roster={roster} />
  return (
    <>
      <p className="verdict">None found yet</p>
      <p>
        No roster that keeps every must has been found, but there is no proof that none exists. Solving again tries
        another way, and may find one.
      </p>
      <button type="button" className="button main" onClick={() => void solve()}>
        Solve again
      </button>
    </>
  )
}

function Conflicts({ conflicts }: { readonly conflicts: readonly Conflict[] }): ReactElement {
  const [marked, setMarked] = useState(0)
  useOverlaid(conflicts.at(marked))
  return (
    <>
      <p className="verdict bad">Proven impossible</p>
      <p>
        No roster can keep every must and fill every required shift, however long Solve runs.
        {conflicts.length > 1 && ` There are at least ${conflicts.length} separate clashes, and each needs a remedy.`}
      </p>
      {conflicts.map((conflict, rank) => (
        <ConflictCard key={rank} conflict={conflict} isMarked={rank === marked} onAttention={() => setMarked(rank)} />
      ))}
    </>
  )
}

function Possible({ ward, roster }: { readonly ward: Ward; readonly roster: CodeRoster }): ReactElement {
  const accept = (): void => {
    edit('taking the roster that was found', rosterRecipe(ward, roster))
    leaveAnswer()
    tell('Every must is kept. Press Solve to improve the preferences.')
  }
  return (
    <>
      <p className="verdict good">It can be done</p>
      <p>
        Nothing clashes: a roster was found that keeps every must and fills every required shift. It leaves locked cells
        alone, and may change any others.
      </p>
      <button type="button" className="button main" onClick={accept}>
        Use that roster
      </button>
    </>
  )
}
