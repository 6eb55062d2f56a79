import { plural, t } from '@lingui/core/macro'
import { memo, useEffect, useRef, useState, type ReactElement } from 'react'
import { say } from '../../messages/translator'
import { headingOf } from '../../planning/violation-text'
import type { Violation } from '../../planning/violations'
import { sum } from '../../ward/arithmetic'
import type { Rule } from '../../ward/schema'
import { useDocument, useEditor } from '../editor-context'
import { figure } from '../figures'
import { Checkbox } from '../forms/checkbox'
import { weightWords } from '../forms/weight-field'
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
  /** Absent where no rule has a history, or can get one. */
  readonly onHistory?: (id: string) => void
}

export const RuleRow = memo(function RuleRow(props: Props): ReactElement {
  const editor = useEditor()
  const { line, violations, isJudged, isJustSaved, onEdit, onCopy, onHistory } = props
  const { rule, sentence, who, dates, changed, warning } = line
  const [isOpen, setOpen] = useState(false)
  const row = useRef<HTMLLIElement>(null)
  useEffect(() => {
    if (isJustSaved) row.current?.scrollIntoView({ block: 'nearest' })
  }, [isJustSaved])

  function remove(): void {
    const neighbour = row.current?.nextElementSibling ?? row.current?.previousElementSibling
    neighbour?.querySelector<HTMLElement>('.rule-text')?.focus()
    deleteRule(editor, rule)
  }

  const isMust = rule.weight === 'must'
  const isIdle = rule.off || rule.weight === 0
  return (
    <li ref={row} className="rule" data-off={rule.off} data-saved={isJustSaved || undefined}>
      <Checkbox
        label={t`On: ${{ rule: [rule.label || sentence, dates].filter(Boolean).join(', ') }}`}
        hideLabel
        value={!rule.off}
        onChange={(on) => switchRule(editor, rule, on)}
      />
      <span className={rule.who ? 'rule-who' : 'rule-who soft'}>{who}</span>
      <button type="button" className="rule-text" onClick={() => onEdit(rule)}>
        <span>
          {dates && (
            <>
              <span className="version-dates">{dates}</span>{' '}
            </>
          )}
          {rule.label && <strong>{rule.label} </strong>}
          <RuleWords weight={rule.weight} sentence={sentence} />
          {changed && (
            <>
              {' '}
              <span className="version-dates">{changed}</span>
            </>
          )}
          {warning && <span className="caution"> {say(warning)}</span>}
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
        <span className="soft">{rule.off ? t`Switched off` : isJudged && !isIdle && t`Kept`}</span>
      )}
      <span className="rule-actions">
        <button type="button" onClick={() => onEdit(rule)}>
          {t`Change`}
        </button>
        <button type="button" onClick={() => onCopy(rule)}>
          {t`Copy`}
        </button>
        {onHistory && <button type="button" onClick={() => onHistory(rule.id)}>{t`History`}</button>}
        <button type="button" onClick={remove}>
          {t`Delete`}
        </button>
      </span>
      {isOpen && violations && <Breaches violations={violations} />}
    </li>
  )
})

function standingWords(violations: readonly Violation[], isMust: boolean): string {
  const count = violations.length
  if (isMust) return t`Broken ${plural(count, { one: 'once', other: '# times' })}`
  const cost = figure(sum(violations.map((violation) => violation.cost)))
  return t`Missed ${plural(count, { one: 'once', other: '# times' })}, costs ${cost}`
}

function Breaches({ violations }: { readonly violations: readonly Violation[] }): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const [shown, setShown] = useState(PAGE)
  return (
    <div className="rule-breaches">
      {violations.slice(0, shown).map((violation, rank) => (
        <button
          key={rank}
          type="button"
          title={t`Show in the roster`}
          onClick={() => editor.screens.showViolation(violation)}
        >
          <span className="rule-link">{say(headingOf(ward, violation))}:</span> {say(violation.message)}
          {!violation.hard && <span className="soft"> {t`Costs ${{ cost: figure(violation.cost) }}.`}</span>}
        </button>
      ))}
      {violations.length > shown && (
        <button type="button" className="rule-link" onClick={() => setShown(shown + 5 * PAGE)}>
          {t`Show ${{ count: Math.min(5 * PAGE, violations.length - shown) }} more`}
        </button>
      )}
    </div>
  )
}
