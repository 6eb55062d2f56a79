import { t } from '@lingui/core/macro'
import { useRef, useState, type ReactElement } from 'react'
import { say } from '../../messages/translator'
import { kindOf } from '../../rules/catalogue'
import { chargeField } from '../../rules/fields'
import type { NewRule } from '../../rules/rule'
import { ruleSentence } from '../../rules/rule-text'
import { startOfChange } from '../../ward/history-edits'
import type { Ward } from '../../ward/schema'
import { useEditor } from '../editor-context'
import { figure } from '../figures'
import { Dialog } from '../forms/dialog'
import { TextButton } from '../forms/text-button'
import { TextField } from '../forms/text-field'
import { useChangeDate } from '../forms/use-change-date'
import { WeightField } from '../forms/weight-field'
import { dayText } from '../versions/version-words'
import { Blank } from './blanks/blank'
import { caution, draftFault } from './draft'
import { ExceptPicker } from './except-picker'
import { saveRule } from './rule-edits'
import { RuleWords } from './rule-words'
import { SentenceEditor } from './sentence-editor'
import { WhoSelect } from './who-select'

interface Props {
  readonly ward: Ward
  readonly rule: NewRule
  /** Absent for a rule that is not in the ward yet. */
  readonly id?: string
  readonly onSaved: (id: string) => void
  readonly onClose: () => void
}

const REFUSED = '[aria-invalid], [data-refused] :is(input, button)'

export function RuleDialog({ ward, rule, id, onSaved, onClose }: Props): ReactElement {
  const editor = useEditor()
  const [draft, setDraft] = useState(rule)
  const [lastChanged, setLastChanged] = useState<string>()
  const [refusal, setRefusal] = useState<string>()
  const [hasTried, setTried] = useState(false)
  const form = useRef<HTMLDivElement>(null)
  const from = startOfChange(rule, useChangeDate().from, ward.period)
  const kind = kindOf(draft)
  const fault = draftFault(draft, lastChanged)
  const warning = caution(ward, draft)
  const ofCost = Object.entries(kind.fields).filter(([, field]) => field === chargeField)
  const change = (part: Partial<NewRule>): void => setDraft({ ...draft, ...part })

  function fill(name: string, value: unknown): void {
    setLastChanged(name)
    change({ fields: { ...draft.fields, [name]: value } })
  }

  /** A must does not show how a miss is charged, so it keeps no earlier choice of that. */
  function weigh(weight: NewRule['weight']): void {
    const usual = weight === 'must' ? ofCost.map(([name]) => [name, kind.initial(ward)[name]] as const) : []
    change({ weight, fields: { ...draft.fields, ...Object.fromEntries(usual) } })
  }

  function save(): void {
    setTried(true)
    // Typing that a field refused is not in the draft, and to save without it would not be what the planner sees.
    const refused = form.current?.querySelector<HTMLElement>(REFUSED)
    if (refused) return refused.focus()
    if (id !== undefined && draft === rule) return onClose()
    const saved = saveRule(editor, draft, id)
    if ('fault' in saved) return setRefusal(saved.fault)
    onSaved(saved.id)
    onClose()
  }

  const actions = (
    <>
      <TextButton label={t`Cancel`} onClick={onClose} />
      <TextButton label={id === undefined ? t`Add rule` : t`Save`} look="main" onClick={save} />
    </>
  )
  return (
    <Dialog
      title={say(kind.title)}
      wide
      onClose={onClose}
      actions={actions}
      isChanged={JSON.stringify(draft) !== JSON.stringify(rule)}
    >
      <div ref={form} className="rule-form">
        <div className="field-row">
          <WhoSelect
            label={t`Applies to`}
            ward={ward}
            value={draft.who}
            onChange={(who) => change({ who, ...(who && 'nurse' in who && { except: undefined }) })}
          />
          {!(draft.who && 'nurse' in draft.who) && (
            <ExceptPicker ward={ward} value={draft.except} onChange={(except) => change({ except })} />
          )}
          <TextField
            label={t`Your name for it`}
            placeholder={t`Optional`}
            value={draft.label ?? ''}
            onChange={(label) => change({ label })}
          />
        </div>
        <SentenceEditor
          ward={ward}
          draft={draft}
          fault={fault}
          isTold={hasTried || lastChanged === fault?.field}
          onChange={fill}
        />
        <div className="field-row">
          <WeightField label={t`Importance`} value={draft.weight} onChange={weigh} />
          {draft.weight !== 'must' &&
            ofCost.map(([name, field]) => (
              <span key={name} className="field">
                <span aria-hidden>{say(field.label)}</span>
                <Blank ward={ward} field={field} value={draft.fields[name]} onChange={(to) => fill(name, to)} />
              </span>
            ))}
          <p className="soft weight-words">{weightWords(draft)}</p>
        </div>
        <p className="reading">
          {!fault && <RuleWords weight={draft.weight} sentence={ruleSentence(ward, draft)} />}
          {warning && <span className="caution"> {say(warning)}</span>}
        </p>
        {from && (
          <p className="soft">{t`What you save applies from ${{ date: dayText(from, ward.period) }}. Earlier days stay as they were.`}</p>
        )}
        {refusal && (
          <p className="fault" role="alert">
            {refusal}
          </p>
        )}
      </div>
    </Dialog>
  )
}

function weightWords({ weight, fields }: NewRule): string {
  if (weight === 'must') return t`Solve leaves a shift unfilled sooner than break a must.`
  if (weight === 0) return t`At 0 the rule has no effect.`
  const cost = figure(weight)
  if (fields.charge !== 'each' && fields.charge !== 'squared') return t`The smallest miss adds ${cost} to the penalty.`
  const costOfThree = figure((fields.charge === 'each' ? 3 : 9) * weight)
  return t`Missing by 1 costs ${cost}, and by 3 costs ${costOfThree}.`
}
