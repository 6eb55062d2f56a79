import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { say } from '../../../messages/translator'
import type { Field } from '../../../rules/fields'
import type { Exception } from '../../../rules/kinds/rest-hours'
import type { Span } from '../../../rules/measures/spans'
import type { Range } from '../../../rules/phrases'
import type { DayStretch, Strip } from '../../../rules/strips'
import type { Days, Ward } from '../../../ward/schema'
import { DaysPicker } from '../../forms/days-picker'
import { ManyPicker } from '../../forms/many-picker'
import { Select } from '../../forms/select'
import { Amount } from './amount'
import { ExceptionBlank } from './exception-blank'
import { FortnightBlank } from './fortnight-blank'
import { RangeBlank } from './range-blank'
import { SpanBlank } from './span-blank'
import { StepBlank } from './step-blank'
import { StretchBlank } from './stretch-blank'
import { StripsBlank } from './strips-blank'

interface Props {
  readonly ward: Ward
  readonly field: Field<unknown>
  readonly value: unknown
  readonly onChange: (value: unknown) => void
}

/** The editor for one blank of a sentence. A field's type of input says what type its value has. */
export function Blank({ ward, field, value, onChange }: Props): ReactElement {
  const { input } = field
  const common = { label: say(field.label), hideLabel: true, onChange }
  switch (input.type) {
    case 'days':
      return <DaysPicker {...common} ward={ward} counted={input.counted} value={value as Days} />
    case 'number':
      return <Amount {...common} scale={input} value={value as number} />
    case 'range':
      return <RangeBlank {...common} scale={input} value={value as Range} />
    case 'choice':
      return (
        <Select
          {...common}
          options={Object.entries(input.options).map(([name, text]) => [name, say(text)])}
          value={value as string}
        />
      )
    case 'switch':
      return (
        <Select
          {...common}
          options={[
            ['off', say(input.off)],
            ['on', say(input.on)],
          ]}
          value={value ? 'on' : 'off'}
          onChange={(to) => onChange(to === 'on' || undefined)}
        />
      )
    case 'step':
      return <StepBlank {...common} value={value as number | undefined} />
    case 'span':
      return <SpanBlank {...common} ward={ward} value={value as Span} />
    case 'exception':
      return <ExceptionBlank {...common} value={value as Exception | null} />
    case 'fortnight':
      return <FortnightBlank {...common} value={value as number | null} />
    case 'stretch':
      return <StretchBlank {...common} ward={ward} value={value as DayStretch} />
    case 'strips':
      return <StripsBlank {...common} ward={ward} value={value as Strip[]} />
    case 'nurses': {
      const ids = value as string[]
      const words = ids.length > 0 ? say(field.text(ids, ward)) : t`choose a nurse`
      return (
        <ManyPicker {...common} options={ward.nurses.map(({ id, name }) => [id, name])} words={words} value={ids} />
      )
    }
  }
}
