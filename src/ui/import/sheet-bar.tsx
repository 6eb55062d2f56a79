import type { ReactElement } from 'react'
import { DateField } from '../forms/date-field'
import { Select } from '../forms/select'
import { MARK_WORDS } from './marks'
import type { Looking } from './use-look'

/** Which sheet is read, in which layout and from which date, and the key to the marks. */
export function SheetBar({ looking: { look, answers, setAnswers } }: { readonly looking: Looking }): ReactElement {
  const { sheets, sheet, layouts, reading } = look
  const { encoding, name, date, shifts, start } = answers
  return (
    <div className="field-row">
      {sheets.length > 1 && (
        <Select
          label="Sheet"
          options={sheets.map((one, index) => [index, one.name])}
          value={answers.sheet ?? sheet}
          onChange={(chosen) => setAnswers({ encoding, sheet: chosen })}
        />
      )}
      <Select
        label="Layout"
        options={[
          ...(reading ? [] : [['', 'Not known'] as const]),
          ...layouts.map((one) => [one.name, one.title] as const),
        ]}
        value={answers.layout ?? reading?.layout ?? ''}
        onChange={(layout) => setAnswers({ encoding, sheet, name, date, shifts, start, layout: layout || undefined })}
      />
      <DateField
        label="First date"
        optional
        value={start ?? reading?.start}
        onChange={(first) => setAnswers({ ...answers, start: first })}
      />
      <ul className="mark-key" aria-label="Key">
        {Object.entries(MARK_WORDS).map(([mark, words]) => (
          <li key={mark} data-taken={mark}>
            {words}
          </li>
        ))}
      </ul>
    </div>
  )
}
