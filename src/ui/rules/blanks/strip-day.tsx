import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import type { Strip } from '../../../rules/strips'
import { takesIn } from '../../../ward/days'
import type { Ward } from '../../../ward/schema'
import { DaysPicker } from '../../forms/days-picker'
import type { FieldProps } from '../../forms/field-props'
import { Select } from '../../forms/select'
import { ShiftChip } from '../../shift-chip'

const MOST_CHIPS = 5

interface Props extends FieldProps<Strip['days'][number]> {
  readonly ward: Ward
  readonly onRemove?: () => void
}

/** One day of a strip, with all that fits it drawn as in the roster. */
export function StripDay({ label, ward, value, onChange, onRemove }: Props): ReactElement {
  const [sense, days] = 'is' in value ? (['is', value.is] as const) : (['not', value.not] as const)
  const change = (to: typeof sense, named: string[]): void => onChange(to === 'is' ? { is: named } : { not: named })
  const fitting = [undefined, ...ward.shifts].filter((shift) => takesIn(days, shift) === (sense === 'is'))
  return (
    <div className="strip-day">
      <div>
        <span className="soft">{label}</span>
        <Select
          label={t`${label}: is or not`}
          hideLabel
          options={[
            ['is', t`is`],
            ['not', t`is not`],
          ]}
          value={sense}
          onChange={(to) => change(to, days)}
        />
        {onRemove && (
          <button type="button" className="strip-less" aria-label={t`Remove ${label}`} onClick={onRemove}>
            ×
          </button>
        )}
      </div>
      <DaysPicker label={label} hideLabel ward={ward} value={days} onChange={(to) => change(sense, to)} />
      <div aria-hidden>
        {fitting.slice(0, MOST_CHIPS).map((shift) =>
          shift ? (
            <ShiftChip key={shift.code} shift={shift} />
          ) : (
            <span key="" className="chip day-off">
              –
            </span>
          ),
        )}
        {fitting.length > MOST_CHIPS && '…'}
      </div>
    </div>
  )
}
