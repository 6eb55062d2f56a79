import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { say } from '../../messages/translator'
import { kindOf } from '../../rules/catalogue'
import type { NewRule } from '../../rules/rule'
import { sentenceWithBlanks } from '../../rules/rule-text'
import type { Ward } from '../../ward/schema'
import { Blank } from './blanks/blank'
import type { DraftFault } from './draft'

interface Props {
  readonly ward: Ward
  readonly draft: NewRule
  readonly fault?: DraftFault
  /** False while the fault is only a blank that the planner has not come to yet. */
  readonly isTold: boolean
  readonly onChange: (field: string, value: unknown) => void
}

/** The sentence of the rule's kind, with an editor in each blank. */
export function SentenceEditor({ ward, draft, fault, isTold, onChange }: Props): ReactElement {
  const { fields } = kindOf(draft)
  // The words stand at the even places, and the names of the blanks between them.
  const parts = say(sentenceWithBlanks(draft)).split(/\{(\w+)\}/)
  return (
    <fieldset className="sentence" aria-label={t`The rule`}>
      {parts.map((part, place) =>
        place % 2 === 0 ? (
          part.trim() && (
            <span key={place} className={/^[,;]/.test(part) ? 'joined' : undefined}>
              {part}
            </span>
          )
        ) : fields[part].needs && !draft.fields[fields[part].needs] ? null : (
          <div key={place} className="blank" data-refused={fault?.field === part || undefined}>
            <Blank ward={ward} field={fields[part]} value={draft.fields[part]} onChange={(to) => onChange(part, to)} />
            {isTold && fault?.field === part && (
              <span className="field-words fault" role="alert">
                {say(fault.text)}
              </span>
            )}
          </div>
        ),
      )}
    </fieldset>
  )
}
