import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { say } from '../../messages/translator'
import { TEMPLATES, type Template } from '../../samples/templates'
import { ShiftChip } from '../shift-chip'

interface Props {
  readonly value: Template
  /** With its key in `TEMPLATES`. */
  readonly onChange: (key: string) => void
}

export function TemplateChoice({ value, onChange }: Props): ReactElement {
  return (
    <div role="radiogroup" className="templates" aria-label={t`Shifts`}>
      {Object.entries<Template>(TEMPLATES).map(([key, template]) => (
        <label key={key}>
          <input
            type="radio"
            name="template"
            aria-label={say(template.title)}
            checked={template === value}
            onChange={() => onChange(key)}
          />
          <span>
            <strong>{say(template.title)}</strong> <span className="soft">{say(template.about)}</span>
          </span>
          {template.shifts
            .filter(({ kind }) => kind === 'shift')
            .map((shift) => (
              <ShiftChip key={shift.code} shift={{ ...shift, name: say(shift.name) }} />
            ))}
        </label>
      ))}
    </div>
  )
}
