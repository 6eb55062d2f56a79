import type { ReactElement } from 'react'
import { dateText } from '../../messages/message'
import { say } from '../../messages/translator'
import { datesOf, type IsoDate, type Period } from '../../ward/calendar'
import { letterOf } from '../../ward/days'
import { shiftAt } from '../../ward/edits'
import { staffIn } from '../../ward/on-date'
import { useDocument } from '../editor-context'
import type { FieldProps } from '../forms/field-props'
import { Select } from '../forms/select'

/** With a `prompt`, the value '' stands for nobody yet. */
export function NursePicker(
  props: FieldProps<string> & { readonly but?: string; readonly prompt?: string },
): ReactElement {
  const { but, prompt, ...field } = props
  const nurses = staffIn(useDocument(({ ward }) => ward))
  const options = nurses.filter(({ id }) => id !== but).map(({ id, name }) => [id, name] as const)
  return <Select {...field} options={prompt ? [['', prompt], ...options] : options} />
}

/** The days of the period unless others are given, each with what the nurse has on it. */
export function DayPicker(
  props: FieldProps<IsoDate> & { readonly nurse: string; readonly within?: Period },
): ReactElement {
  const { nurse, within, ...field } = props
  const ward = useDocument((state) => state.ward)
  const options = datesOf(within ?? ward.period).map((date) => {
    const [day, shift] = [say(dateText(date)), shiftAt(ward, { nurse, date })]
    return [date, shift ? `${day} · ${letterOf(shift)}` : day] as const
  })
  return <Select {...field} options={options} />
}
