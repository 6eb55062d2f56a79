import { memo, useDeferredValue, useState, type ReactElement } from 'react'
import type { Violation } from '../../rules/violations'
import { plural } from '../../rules/words'
import { showFixes } from '../../store/asking-fixes'
import { askWhy, askWhyNot } from '../../store/asking'
import { useDocument } from '../../store/document'
import { goToViolation, turnToScreen } from '../../store/screen'
import { isSampleKey } from '../../store/wards'
import { figure } from '../figures'
import { Invitation } from './invitation'
import './problem-panel.css'
import type { Standing } from './standing'

/** How many of a list are drawn at first, and with each "Show more". */
const PAGE = 25
/** Fewer at first, so that a heap of small refusals does not hide what costs more. */
const FIRST_REFUSALS = 5

interface Props {
  readonly standing: Standing
  readonly isOpen: boolean
  readonly onToggle: () => void
}

export function ProblemPanel({ standing, isOpen, onToggle }: Props): ReactElement {
  const { violations } = standing
  // The list is the slowest thing to lay out, and must not keep her edit off the grid.
  const listed = useDeferredValue(standing)
  const isSample = useDocument(({ key }) => isSampleKey(key))
  return (
    <aside className={`problem-panel card ${isOpen ? 'open' : 'folded'}`} aria-label="Problems">
      <button type="button" className="panel-toggle" aria-expanded={isOpen} onClick={onToggle}>
        Problems
        {!isOpen && violations.length > 0 && (
          <span className={violations[0].hard ? 'bad' : ''}>{violations.length}</span>
        )}
      </button>
      {isOpen && <Problems standing={listed} />}
      {isOpen && isSample && (
        <p className="own-ward">
          This ward is a sample.
          <button type="button" className="button" onClick={() => turnToScreen('new ward')}>
            Set up your own ward
          </button>
        </p>
      )}
    </aside>
  )
}

const Problems = memo(function Problems({ standing }: { readonly standing: Standing }): ReactElement {
  const { ward, report, unsolved, violations } = standing
  const musts = violations.filter(({ hard }) => hard)
  const refused = violations.filter(({ hard, rule }) => !hard && rule === '@requests')
  const others = violations.filter(({ hard, rule }) => !hard && rule !== '@requests')
  const requests = report.nurses.reduce((sum, nurse) => sum + nurse.requests, 0)
  const granted = report.nurses.reduce((sum, nurse) => sum + nurse.granted, 0)
  const answered = `${granted} of ${plural(requests, 'request')} granted`
  return (
    <div className="problems">
      {musts.length > 0 && <ProblemList title={`Must fix · ${musts.length}`} violations={musts} onWhy={askWhy} />}
      {unsolved && <Invitation ward={ward} />}
      {!unsolved && violations.length > musts.length && (
        <p className="soft">Each missed preference adds to the penalty. Lower is better.</p>
      )}
      {refused.length > 0 ? (
        <ProblemList title={unsolved ? 'Requests refused' : answered} violations={refused} first={FIRST_REFUSALS} />
      ) : (
        requests > 0 && <p className="soft">{unsolved ? `${plural(requests, 'request')} entered` : answered}.</p>
      )}
      {others.length > 0 && <ProblemList title={`Could be better · ${others.length}`} violations={others} />}
      {!unsolved && violations.length === 0 && <p className="good">Every rule and preference is kept.</p>}
    </div>
  )
})

interface ListProps {
  readonly title: string
  readonly violations: readonly Violation[]
  readonly first?: number
  readonly onWhy?: () => void
}

function ProblemList({ title, violations, first = PAGE, onWhy }: ListProps): ReactElement {
  const [shown, setShown] = useState(first)
  const more = Math.min(PAGE, violations.length - shown)
  return (
    <section>
      {onWhy && (
        <button type="button" className="why" onClick={onWhy}>
          Why?
        </button>
      )}
      <h2>{title}</h2>
      <ul>
        {violations.slice(0, shown).map((violation, rank) => (
          <li key={rank}>
            <button type="button" className={violation.hard ? 'must' : ''} onClick={() => goToViolation(violation)}>
              {!violation.hard && <span className="cost">{figure(violation.cost)} </span>}
              <strong>{violation.heading}</strong> <span>{violation.detail}</span>
            </button>
            <button type="button" className="show-fixes" onClick={() => showFixes(violation)}>
              Show fixes
            </button>
            {violation.rule === '@requests' && (
              <button type="button" className="why-not" onClick={() => askWhyNot(violation.cells[0])}>
                Why not?
              </button>
            )}
          </li>
        ))}
      </ul>
      {more > 0 && (
        <button type="button" className="more" onClick={() => setShown(shown + PAGE)}>
          Show {plural(more, 'more problem')}
        </button>
      )}
    </section>
  )
}
