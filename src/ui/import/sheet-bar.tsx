import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { say } from '../../messages/translator'
import { DateField } from '../forms/date-field'
import { Select } from '../forms/select'
import { MARK_WORDS } from './marks'
import type { SheetReaderState } from './use-sheet-reader'

/** Which sheet is read, in which layout and from which date, and the key to the marks. */
export function SheetBar({
  reader: { look, answers, setAnswers },
}: {
  readonly reader: SheetReaderState
}): ReactElement {
  const { sheets, sheet, layouts, reading } = look
  const { encoding, name, date, shifts, start } = answers
  return (
    <div className="field-row">
      {sheets.length > 1 && (
        <Select
          label={t`Sheet`}
          options={sheets.map((one, index) => [index, one.name])}
          value={answers.sheet ?? sheet}
          onChange={(chosen) => setAnswers({ encoding, sheet: chosen })}
        />
      )}
      <Select
        label={t`Layout`}
        options={[
          ...(reading ? [] : [['', t`Not known`] as const]),
          ...layouts.map((one) => [one.name, say(one.title)] as const),
        ]}
        value={answers.layout ?? reading?.layout ?? ''}
        onChange={(layout) => setAnswers({ encoding, sheet, name, date, shifts, start, layout: layout || undefined })}
      />
      <DateField
        label={t`First date`}
        optional
        value={start ?? reading?.start}
        onChange={(first) => setAnswers({ ...answers, start: first })}
      />
      <ul className="mark-key" aria-label={t`Key`}>
        {Object.entries(MARK_WORDS).map(([mark, words]) => (
          <li key={mark} data-taken={mark}>
            {say(words)}
          </li>
        ))}
      </ul>
    </div>
  )
}
