import { useState, type ReactElement } from 'react'
import { plural } from '../../rules/words'
import type { CodeAnswer, CodeMatch } from '../../sheets/into/code-match'
import type { NameAnswer, NameMatch } from '../../sheets/into/names'
import type { Decisions, ImportPlan } from '../../sheets/into/plan'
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
    ['new', 'Add as a new nurse'],
    ['out', 'Leave out'],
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
      label={`${match.text === '' ? 'A blank' : `“${match.text}”`} (${plural(match.count, 'cell')})`}
      options={codeOptions(ward.shifts, match, plan)}
      value={match.answer}
      onChange={(chosen) => onChange({ codes: new Map(decisions.codes).set(key, chosen) })}
    />
  )
  const codes = [...plan.codes]
  const asked = [
    ['What do these mean?', codes.filter(([, { isAsked }]) => isAsked).map(codeField)],
    ['Who are these?', plan.names.filter(({ isAsked }) => isAsked).map(nameField)],
  ] as const
  const [knownCodes, knownNames] = [
    codes.filter(([, { isAsked }]) => !isAsked),
    plan.names.filter(({ isAsked }) => !isAsked),
  ]
  const known = [
    knownNames.length > 0 && plural(knownNames.length, 'name'),
    knownCodes.length > 0 && plural(knownCodes.length, 'code'),
  ].filter(Boolean)

  return (
    <>
      {asked.map(
        ([question, fields]) =>
          fields.length > 0 && (
            <div key={question} className="question">
              <fieldset className="pairs">
                <legend>{question}</legend>
                {fields}
              </fieldset>
            </div>
          ),
      )}
      {known.length > 0 && (
        <details className="pairs" onToggle={({ currentTarget }) => setUnfolded(currentTarget.open)}>
          <summary>Already known: {known.join(' and ')}</summary>
          {isUnfolded && [...knownCodes.map(codeField), ...knownNames.map(nameField)]}
        </details>
      )}
    </>
  )
}

function codeOptions(
  shifts: readonly Shift[],
  { text, follows, exact }: CodeMatch,
  plan: ImportPlan,
): Options<CodeAnswer> {
  const own: Options<CodeAnswer> = [
    ['code:', 'A day off'],
    ...shifts.map(
      (shift) => [`code:${shift.code}`, shift.name ? `${shift.name} (${letterOf(shift)})` : letterOf(shift)] as const,
    ),
  ]
  if (text === '') return [...own, ['out', 'Nothing planned yet']]
  if (exact === 'absent') own.push(['absent', 'The absence that the ward has'])
  if (follows) own.push(['second', `The second day of “${plan.codes.get(follows)?.text}”`])
  return [...own, ['new shift', 'A new shift'], ['new absence', 'A new absence'], ['out', 'Leave out']]
}
