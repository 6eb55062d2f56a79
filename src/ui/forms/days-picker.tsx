import { msg, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { say } from '../../messages/translator'
import { countedText, dayText } from '../../rules/phrases'
import { ANY_DAY, DAY_OFF, FREE, LEAVE, NIGHT, WORK, nameOf, withoutOverlap } from '../../ward/days'
import type { Days, Ward } from '../../ward/schema'
import type { CheckedProps } from './field-props'
import { ManyPicker } from './many-picker'

interface Props extends CheckedProps<Days> {
  readonly ward: Ward
  /** It follows a number, and reads "Early or Late shifts". */
  readonly counted?: boolean
  /** The kinds of day on offer beside the shifts; all of them when absent. */
  readonly kinds?: Days
}

const KINDS = [
  [WORK, msg`Any shift`],
  [NIGHT, msg`Any night`],
  [DAY_OFF, msg`A day off`],
  [LEAVE, msg`Any leave`],
  [FREE, msg`A free day (off or leave)`],
  [ANY_DAY, msg`Any day`],
] as const

/** One or more of the ward's shifts and the kinds of day. */
export function DaysPicker({ ward, counted, kinds, check, onChange, ...field }: Props): ReactElement {
  const { value } = field
  const offered = KINDS.filter(([kind]) => !kinds || kinds.includes(kind) || value.includes(kind))

  /** To tick Early beside "Any shift" can only mean Early instead. */
  function choose(days: Days): void {
    const ticked = days.find((name) => !value.includes(name))
    onChange(ticked === undefined ? days : withoutOverlap(days, ticked, ward.shifts))
  }

  return (
    <ManyPicker
      {...field}
      onChange={choose}
      options={[
        ...ward.shifts.map((shift) => [shift.code, nameOf(shift)] as const),
        ...offered.map(([kind, name]) => [kind, say(name)] as const),
      ]}
      words={say(counted ? countedText(ward, value) : dayText(ward, value))}
      check={(days) => (days.length === 0 ? t`One must stay ticked. Tick another first.` : check?.(days))}
    />
  )
}
