import { memo, useEffect, useRef, useState, type ReactElement } from 'react'
import type { Violation } from '../../planning/violations'
import { plural } from '../../rules/words'
import type { Rule } from '../../ward/schema'
import { useEditor } from '../editor-context'
import { figure } from '../figures'
import { Checkbox } from '../forms/checkbox'
import { levelName } from '../forms/weight-field'
import type { Line } from './listing'
import { deleteRule, switchRule } from './rule-edits'
import { RuleWords } from './rule-words'

const PAGE = 8

interface Props {
  readonly line: Line
  readonly violations?: readonly Violation[]
  /** Until there is a roster, and it is scored, a rule that is not broken cannot be called kept. */
  readonly isJudged: boolean
  readonly isJustSaved: boolean
  readonly onEdit: (rule: Rule) => void
  readonly onCopy: (rule: Rule) => void
}

export const RuleRow = memo(function RuleRow(props: Props): ReactElement {
  const editor = useEditor()
  const { line, violations, isJudged, isJustSaved, onEdit, onCopy } = props
  const { rule, sentence, who, warning } = line
  const [isOpen, setOpen] = useState(false)
  const row = useRef<HTMLLIElement>(null)
  useEffect(() => {
    if (isJustSaved) row.current?.scrollIntoView({ block: 'nearest' })
  }, [isJustSaved])

  function remove(): void {
    const neighbour = row.current?.nextElementSibling ?? row.current?.previousElementSibling
    neighbour?.querySelector<HTMLElement>('.rule-text')?.focus()
    deleteRule(editor, rule.id)
  }

  const isMust = rule.weight === 'must'
  const isIdle = rule.off || rule.weight === 0
  return (
    <li ref={row} className="rule" data-off={rule.off} data-saved={isJustSaved || undefined}>
      <Checkbox
        label={`On: ${rule.label || sentence}`}
        hideLabel
        value={!rule.off}
        onChange={(on) => switchRule(editor, rule.id, on)}
      />
      <span className={rule.who ? 'rule-who' : 'rule-who soft'}>{who}</span>
      <button type="button" className="rule-text" onClick={() => onEdit(rule)}>
        <span>
          {rule.label && <strong>{rule.label} </strong>}
          <RuleWords weight={rule.weight} sentence={sentence} />
          {warning && <span className="caution"> {warning}</span>}
        </span>
      </button>
      <span className="soft">{rule.weight !== 'must' && weightWords(rule.weight)}</span>
      {violations && !isIdle ? (
        <button
          type="button"
          className={isMust ? 'rule-standing must' : 'rule-standing'}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          {standingWords(violations, isMust)}
        </button>
      ) : (
        <span className="soft">{rule.off ? 'Switched off' : isJudged && !isIdle && 'Kept'}</span>
      )}
      <span className="rule-actions">
        <button type="button" onClick={() => onEdit(rule)}>
          Change
        </button>
        <button type="button" onClick={() => onCopy(rule)}>
          Copy
        </button>
        <button type="button" onClick={remove}>
          Delete
        </button>
      </span>
      {isOpen && violations && <Breaches violations={violations} />}
    </li>
  )
})

function weightWords(weight: number): string {
  const level = levelName(weight)
  return level ? `${level} · ${figure(weight)}` : `Importance ${figure(weight)}`
}

function standingWords(violations: readonly Violation[], isMust: boolean): string {
  const times = violations.length === 1 ? 'once' : `${figure(violations.length)} times`
  const cost = violations.reduce((sum, violation) => sum + violation.cost, 0)
  return isMust ? `Broken ${times}` : `Missed ${times}, costs ${figure(cost)}`
}

function Breaches({ violations }: { readonly violations: readonly Violation[] }): ReactElement {
  const editor = useEditor()
  const [shown, setShown] = useState(PAGE)
  return (
    <div className="rule-breaches">
      {violations.slice(0, shown).map((violation, rank) => (
        <button
          key={rank}
          type="button"
          title="Show in the roster"
          onClick={() => editor.screens.showViolation(violation)}
        >
          <span className="rule-link">{violation.heading}:</span> {violation.detail}
          {!violation.hard && <span className="soft"> Costs {figure(violation.cost)}.</span>}
        </button>
      ))}
      {violations.length > shown && (
        <button type="button" className="rule-link" onClick={() => setShown(shown + 5 * PAGE)}>
          Show {plural(Math.min(5 * PAGE, violations.length - shown), 'more', 'more')}
        </button>
      )}
    </div>
  )
}
