import type { ReactElement } from 'react'
import { TEMPLATES, type Template } from '../../samples/templates'
import { ShiftChip } from '../shift-chip'

interface Props {
  readonly value: Template
  /** With its key in `TEMPLATES`. */
  readonly onChange: (key: string) => void
}

export function TemplateChoice({ value, onChange }: Props): ReactElement {
  return (
    <div role="radiogroup" className="templates" aria-label="Shifts">
      {Object.entries<Template>(TEMPLATES).map(([key, template]) => (
        <label key={template.title}>
          <input
            type="radio"
            name="template"
            aria-label={template.title}
            checked={template === value}
            onChange={() => onChange(key)}
          />
          <span>
            <strong>{template.title}</strong> <span className="soft">{template.about}</span>
          </span>
          {template.shifts
            .filter(({ kind }) => kind === 'shift')
            .map((shift) => (
              <ShiftChip key={shift.code} shift={shift} />
            ))}
        </label>
      ))}
    </div>
  )
}
