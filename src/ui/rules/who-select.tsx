import { t } from '@lingui/core/macro'
import { useId, type ReactElement } from 'react'
import type { Rule, Ward } from '../../ward/schema'
import type { FieldProps } from '../forms/field-props'
import { whoKey } from './listing'

interface Props extends FieldProps<Rule['who']> {
  readonly ward: Ward
}

/** Everyone, a group or one nurse. */
export function WhoSelect({ label, ward, value, onChange }: Props): ReactElement {
  const id = useId()
  const sections = [
    [t`Groups`, ward.groups.map((group) => ({ who: { group: group.id }, name: group.name }))],
    [t`Nurses`, ward.nurses.map((nurse) => ({ who: { nurse: nurse.id }, name: nurse.name }))],
  ] as const
  const choices = [undefined, ...sections.flatMap(([, options]) => options.map(({ who }): Rule['who'] => who))]
  return (
    <span className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={whoKey(value)} onChange={({ target }) => onChange(choices[target.selectedIndex])}>
        <option value={whoKey(undefined)}>{t`Everyone`}</option>
        {sections.map(
          ([title, options]) =>
            options.length > 0 && (
              <optgroup key={title} label={title}>
                {options.map(({ who, name }) => (
                  <option key={whoKey(who)} value={whoKey(who)}>
                    {name}
                  </option>
                ))}
              </optgroup>
            ),
        )}
      </select>
    </span>
  )
}
