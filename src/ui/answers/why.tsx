import { msg, plural, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import type { Conflict } from '../../advice/conflicts/conflict-finder'
import { rosterRecipe } from '../../editor/roster-recipe'
import { readRoster, type CodeRoster } from '../../ward/cells'
import { versionsOf } from '../../ward/published'
import type { Ward } from '../../ward/schema'
import { useDocument, useEditor } from '../editor-context'
import { TextButton } from '../forms/text-button'
import { leaveAnswer } from './answer-panel'
import { ConflictCard } from './conflict-card'
import { useOverlaid } from './overlay'
import { Unanswered } from './unanswered'
import { useAdvice } from './use-advice'
import { useFirstOpenDay } from './use-first-open-day'
import { Verdict } from './verdict'

export function Why(): ReactElement {
  const isValid = useDocument(({ report, isScored }) => isScored && report.hard === 0)
  if (isValid) return <Verdict tone="good" text={t`This roster keeps every must and fills every required shift.`} />
  return <Reasons />
}

function Reasons(): ReactElement {
  const editor = useEditor()
  const from = useFirstOpenDay()
  const advice = useAdvice('why', { from })
  if (advice.state !== 'answered')
    return (
      <Unanswered
        advice={advice}
        doing={t`Looking for musts that clash. Where the whole period is short of nurses, this can take a minute…`}
      />
    )
  const { possible, conflicts, roster } = advice.answer
  if (possible === false) return <Conflicts conflicts={conflicts} />
  if (possible && roster) return <Possible ward={advice.ward} roster={roster} hasPast={from !== undefined} />
  return (
    <>
      <Verdict text={t`None found yet`} />
      <p>
        {t`No roster that keeps every must has been found, but there is no proof that none exists. Solving again tries another way, and may find one.`}
      </p>
      <TextButton label={t`Solve again`} look="main" onClick={() => void editor.solver.solve()} />
    </>
  )
}

function Conflicts({ conflicts }: { readonly conflicts: readonly Conflict[] }): ReactElement {
  const [marked, setMarked] = useState(0)
  useOverlaid(conflicts.at(marked))
  return (
    <>
      <Verdict tone="bad" text={t`Proven impossible`} />
      <p>
        {t`No roster can keep every must and fill every required shift, however long Solve runs.`}{' '}
        {conflicts.length > 1 &&
          t`There are at least ${{ count: conflicts.length }} clashes. One remedy may end several.`}
      </p>
      {conflicts.map((conflict, rank) => (
        <ConflictCard key={rank} conflict={conflict} isMarked={rank === marked} onAttention={() => setMarked(rank)} />
      ))}
    </>
  )
}

interface PossibleProps {
  readonly ward: Ward
  readonly roster: CodeRoster
  /** Days that are past were left as they are, with whatever is wrong on them. */
  readonly hasPast: boolean
}

function Possible({ ward, roster, hasPast }: PossibleProps): ReactElement {
  const editor = useEditor()
  const count = Object.entries(readRoster(ward)).flatMap(([nurse, codes]) =>
    codes.filter((code, day) => code !== roster[nurse][day]),
  ).length
  if (hasPast && count === 0) {
    return (
      <>
        <Verdict tone="good" text={t`Nothing is left to mend`} />
        <p>{t`All that is broken or unfilled lies on days that are past, which Solve leaves as they are.`}</p>
      </>
    )
  }
  // That roster does not heed what the nurses have been told.
  const isPublished = versionsOf(ward).length > 0
  const accept = (): void => {
    if (!editor.document.edit(msg`taking the roster that was found`, rosterRecipe(ward, roster))) return
    leaveAnswer(editor)
    editor.notices.tell(msg`Every must is kept. Press Solve to work on the preferences.`)
  }
  return (
    <>
      <Verdict tone="good" text={t`It can be done`} />
      <p>
        {hasPast
          ? t`Nothing clashes: a roster was found that keeps every must and fills every required shift from today on.`
          : t`Nothing clashes: a roster was found that keeps every must and fills every required shift.`}
      </p>
      <p>
        {isPublished
          ? t`It pays no heed to what is published. Solve looks for one with few changes.`
          : t`It changes ${plural(count, { one: '# unlocked cell', other: '# unlocked cells' })} and pays no heed to preferences, which Solve can then work on.`}
      </p>
      <TextButton
        label={isPublished ? t`Solve with few changes` : t`Use that roster`}
        look="main"
        onClick={isPublished ? () => void editor.solver.solve() : accept}
      />
    </>
  )
}
