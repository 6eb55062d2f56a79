import type { ReactElement } from 'react'
import { countedWords, dayWords } from '../../rules/words'
import { ANY_DAY, DAY_OFF, FREE, LEAVE, NIGHT, WORK, nameOf, withoutOverlap } from '../../ward/days'
import type { Days, Ward } from '../../ward/schema'
import { ManyPicker } from './many-picker'
import type { CheckedProps } from './reading'

interface Props extends CheckedProps<Days> {
  readonly ward: Ward
  /** It follows a number, and reads "Early or Late shifts". */
  readonly counted?: boolean
  /** The kinds of day on offer beside the shifts; all of them when absent. */
  readonly kinds?: Days
}

const KINDS = [
  [WORK, 'Any shift'],
  [NIGHT, 'Any night'],
  [DAY_OFF, 'A day off'],
  [LEAVE, 'Any leave'],
  [FREE, 'A free day (off or leave)'],
  [ANY_DAY, 'Any day'],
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
      options={[...ward.shifts.map((shift) => [shift.code, nameOf(shift)] as const), ...offered]}
      words={counted ? countedWords(ward, value) : dayWords(ward, value)}
      check={(days) => (days.length === 0 ? 'One must stay ticked. Tick another first.' : check?.(days))}
    />
  )
}
