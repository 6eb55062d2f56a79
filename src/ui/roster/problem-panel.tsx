import { plural, t } from '@lingui/core/macro'
import { memo, useDeferredValue, useState, type ReactElement } from 'react'
import { canBeFixed } from '../../editor/ask-fixes'
import { askWhyNot } from '../../editor/ask-why'
import { COMMANDS } from '../../editor/commands'
import { isSampleKey } from '../../editor/wards'
import { say } from '../../messages/translator'
import { headingOf } from '../../planning/violation-text'
import type { Violation } from '../../planning/violations'
import type { Ward } from '../../ward/schema'
import { useDocument, useEditor, useSolve } from '../editor-context'
import { figure } from '../figures'
import { isWaiting } from './grid/requests'
import './problem-panel.css'
import type { RosterStatus } from './roster-status'
import { UnsolvedSteps } from './unsolved-steps'

/** How many of a list are drawn at first, and with each "Show more". */
const PAGE = 25
/** Fewer at first, so that a heap of small refusals does not hide what costs more. */
const FIRST_REFUSALS = 5
/** The folded panel has room for no more digits. */
const MOST_COUNTED = 99

interface Props {
  readonly status: RosterStatus
  readonly isOpen: boolean
  readonly onToggle: () => void
}

export function ProblemPanel({ status, isOpen, onToggle }: Props): ReactElement {
  const editor = useEditor()
  const { violations } = status
  // The list is the slowest thing to lay out, and must not keep an edit off the grid.
  const listed = useDeferredValue(status)
  const isSample = useDocument(({ key }) => isSampleKey(key))
  return (
    <aside className={`problem-panel card ${isOpen ? 'open' : 'folded'}`} aria-label={t`Problems`}>
      <button type="button" className="panel-toggle" aria-expanded={isOpen} onClick={onToggle}>
        {t`Problems`}{' '}
        {!isOpen && violations.length > 0 && (
          <span className={violations[0].hard ? 'count must' : 'count'}>
            {violations.length > MOST_COUNTED ? `${MOST_COUNTED}+` : violations.length}
          </span>
        )}
      </button>
      {isOpen && <Problems status={listed} />}
      {isOpen && isSample && (
        <p className="own-ward">
          {t`This ward is a sample.`}
          <button type="button" className="button" onClick={() => editor.screens.show('new-ward')}>
            {t`Set up your own ward`}
          </button>
        </p>
      )}
    </aside>
  )
}

const Problems = memo(function Problems({ status }: { readonly status: RosterStatus }): ReactElement {
  const editor = useEditor()
  const { ward, scoredWard, report, unsolved, violations } = status
  const musts = violations.filter(({ hard }) => hard)
  const unmet = violations.filter(({ hard, rule }) => !hard && rule === '@requests')
  const waiting = unmet.filter((violation) => isWaiting(status, violation))
  const refused = unmet.filter((violation) => !isWaiting(status, violation))
  const others = violations.filter(({ hard, rule }) => !hard && rule !== '@requests')
  const requests = report.nurses.reduce((sum, nurse) => sum + nurse.requests, 0)
  const granted = report.nurses.reduce((sum, nurse) => sum + nurse.granted, 0)
  return (
    <div className="problems">
      {musts.length > 0 && (
        <ProblemList
          ward={scoredWard}
          title={t`Must fix · ${{ count: musts.length }}`}
          violations={musts}
          onWhy={() => COMMANDS.why.run(editor)}
        />
      )}
      {unsolved && <UnsolvedSteps ward={ward} />}
      {!unsolved && violations.length > musts.length && (
        <p className="soft">{t`Each missed preference adds to the penalty. Lower is better.`}</p>
      )}
      {requests > 0 && (
        <p className="soft">
          {unsolved
            ? t`${plural(requests, { one: '# request', other: '# requests' })} entered.`
            : t`${granted} of ${plural(requests, { one: '# request', other: '# requests' })} granted.`}
        </p>
      )}
      {waiting.length > 0 && (
        <ProblemList
          ward={scoredWard}
          title={t`Requests waiting for Solve · ${{ count: waiting.length }}`}
          violations={waiting}
          first={FIRST_REFUSALS}
        />
      )}
      {refused.length > 0 && (
        <ProblemList
          ward={scoredWard}
          title={t`Requests refused · ${{ count: refused.length }}`}
          violations={refused}
          first={FIRST_REFUSALS}
        />
      )}
      {others.length > 0 && (
        <ProblemList ward={scoredWard} title={t`Could be better · ${{ count: others.length }}`} violations={others} />
      )}
      {!unsolved && violations.length === 0 && <p className="good">{t`Every rule and preference is kept.`}</p>}
    </div>
  )
})

interface ListProps {
  readonly ward: Ward
  readonly title: string
  readonly violations: readonly Violation[]
  readonly first?: number
  readonly onWhy?: () => void
}

function ProblemList({ ward, title, violations, first = PAGE, onWhy }: ListProps): ReactElement {
  const editor = useEditor()
  const [shown, setShown] = useState(first)
  // What can be fixed depends on how the last solve ended.
  useSolve((solve) => solve.outcome)
  const more = Math.min(PAGE, violations.length - shown)
  return (
    <section>
      {onWhy && (
        <button type="button" className="why" onClick={onWhy}>
          {t`Why?`}
        </button>
      )}
      <h2>{title}</h2>
      <ul>
        {violations.slice(0, shown).map((violation, rank) => (
          <li key={rank}>
            <button
              type="button"
              className={violation.hard ? 'must' : ''}
              onClick={() => editor.screens.showViolation(violation)}
            >
              {!violation.hard && <span className="cost">{figure(violation.cost)} </span>}
              <strong>{say(headingOf(ward, violation))}</strong> <span>{say(violation.message)}</span>
            </button>
            {canBeFixed(editor, violation) && (
              <button
                type="button"
                className="show-fixes"
                onClick={() => editor.topic.open({ name: 'fixes', props: { violation } })}
              >
                {t`Show fixes`}
              </button>
            )}
            {violation.rule === '@requests' && (
              <button type="button" className="why-not" onClick={() => askWhyNot(editor, violation.cells[0])}>
                {t`Why not?`}
              </button>
            )}
          </li>
        ))}
      </ul>
      {more > 0 && (
        <button type="button" className="more" onClick={() => setShown(shown + PAGE)}>
          {t`Show ${plural(more, { one: '# more problem', other: '# more problems' })}`}
        </button>
      )}
    </section>
  )
}
