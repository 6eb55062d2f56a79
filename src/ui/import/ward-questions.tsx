import { plural, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { listText } from '../../messages/message'
import { cellCount } from '../../sheets/book'
import type { CodeAnswer, CodeMatch } from '../../sheets/import/code-match'
import type { Decisions, ImportPlan } from '../../sheets/import/import-plan'
import type { NameAnswer, NameMatch } from '../../sheets/import/match-names'
import { letterOf } from '../../ward/days'
import type { Shift } from '../../ward/schema'
import { useDocument } from '../editor-context'
import { Select } from '../forms/select'

interface Props {
  readonly plan: ImportPlan
  readonly decisions: Decisions
  readonly onChange: (change: Decisions) => void
}

type Options<Value> = (readonly [Value, string])[]

/** The blanks, codes and names that the ward does not know, each with its likely answer. The rest can be unfolded. */
export function WardQuestions({ plan, decisions, onChange }: Props): ReactElement {
  const ward = useDocument((state) => state.ward)
  const [isUnfolded, setUnfolded] = useState(false)
  const nurses: Options<NameAnswer> = [
    ['new', t`Add as a new nurse`],
    ['out', t`Leave out`],
    ...ward.nurses.map(({ id, name }) => [`nurse:${id}`, name] as const),
  ]
  const nameField = ({ text, answer }: NameMatch): ReactElement => (
    <Select
      key={text}
      label={text}
      options={nurses}
      value={answer}
      onChange={(chosen) => onChange({ names: new Map(decisions.names).set(text, chosen) })}
    />
  )
  const codeField = ([key, match]: readonly [string, CodeMatch]): ReactElement => (
    <Select
      key={key}
      label={codeLabel(match)}
      options={codeOptions(ward.shifts, match, plan)}
      value={match.answer}
      onChange={(chosen) => onChange({ codes: new Map(decisions.codes).set(key, chosen) })}
    />
  )
  const codes = [...plan.codes]
  const asked = [
    [t`What do these mean?`, codes.filter(([, { isAsked }]) => isAsked).map(codeField)],
    [t`Who are these?`, plan.names.filter(({ isAsked }) => isAsked).map(nameField)],
  ] as const
  const [knownCodes, knownNames] = [
    codes.filter(([, { isAsked }]) => !isAsked),
    plan.names.filter(({ isAsked }) => !isAsked),
  ]
  const known = [
    knownNames.length > 0 && t`${plural(knownNames.length, { one: '# name', other: '# names' })}`,
    knownCodes.length > 0 && t`${plural(knownCodes.length, { one: '# code', other: '# codes' })}`,
  ].filter((count) => count !== false)

  return (
    <>
      {asked.map(
        ([question, fields], at) =>
          fields.length > 0 && (
            <div key={at} className="question">
              <fieldset className="pairs">
                <legend>{question}</legend>
                {fields}
              </fieldset>
            </div>
          ),
      )}
      {known.length > 0 && (
        <details className="pairs" onToggle={({ currentTarget }) => setUnfolded(currentTarget.open)}>
          <summary>{t`Already known: ${{ counts: listText(known, 'and') }}`}</summary>
          {isUnfolded && [...knownCodes.map(codeField), ...knownNames.map(nameField)]}
        </details>
      )}
    </>
  )
}

function codeLabel({ text, count }: CodeMatch): string {
  const cells = cellCount(count)
  return text === '' ? t`A blank (${cells})` : t`“${text}” (${cells})`
}

function codeOptions(
  shifts: readonly Shift[],
  { text, follows, exact }: CodeMatch,
  plan: ImportPlan,
): Options<CodeAnswer> {
  const own: Options<CodeAnswer> = [
    ['code:', t`A day off`],
    ...shifts.map(
      (shift) => [`code:${shift.code}`, shift.name ? `${shift.name} (${letterOf(shift)})` : letterOf(shift)] as const,
    ),
  ]
  if (text === '') return [...own, ['out', t`Nothing planned yet`]]
  if (exact === 'absent') own.push(['absent', t`The absence that the ward has`])
  if (follows) own.push(['second', t`The second day of “${{ code: plan.codes.get(follows)?.text ?? '' }}”`])
  return [...own, ['new shift', t`A new shift`], ['new absence', t`A new absence`], ['out', t`Leave out`]]
}
