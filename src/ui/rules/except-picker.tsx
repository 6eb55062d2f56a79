import { t } from '@lingui/core/macro'
import { useRef, useState, type ReactElement } from 'react'
import { flushSync } from 'react-dom'
import { say } from '../../messages/translator'
import { exceptText } from '../../rules/rule-text'
import type { Rule, Ward } from '../../ward/schema'
import { ManyPicker } from '../forms/many-picker'
import { TextButton } from '../forms/text-button'

interface Props {
  readonly ward: Ward
  readonly value: Rule['except']
  readonly onChange: (except: Rule['except']) => void
}

/** Those whom a rule leaves out. It is only a button until it is asked for. */
export function ExceptPicker({ ward, value, onChange }: Props): ReactElement {
  const words = exceptText(ward, value)
  const [isShown, setShown] = useState(words !== undefined)
  const place = useRef<HTMLSpanElement>(null)
  const { start } = ward.period
  const staff = ward.nurses.filter(({ id, leaves = start }) => leaves >= start || value?.nurses?.includes(id))
  // A nurse and a group may have the same id.
  const keyOf = (list: 'nurses' | 'groups') => (id: string) => `${list} ${id}`
  const [nurseKey, groupKey] = [keyOf('nurses'), keyOf('groups')]

  function show(): void {
    flushSync(() => setShown(true))
    place.current?.querySelector('button')?.focus()
  }

  function choose(keys: readonly string[]): void {
    const nurses = ward.nurses.map(({ id }) => id).filter((id) => keys.includes(nurseKey(id)))
    const groups = ward.groups.map(({ id }) => id).filter((id) => keys.includes(groupKey(id)))
    const except = { ...(nurses.length > 0 && { nurses }), ...(groups.length > 0 && { groups }) }
    onChange(keys.length > 0 ? except : undefined)
  }

  return (
    <span ref={place} className="except">
      {isShown ? (
        <ManyPicker
          label={t`Except`}
          options={[
            ...ward.groups.map(({ id, name }) => [groupKey(id), t`The group ${name}`] as const),
            ...staff.map(({ id, name }) => [nurseKey(id), name] as const),
          ]}
          words={words ? say(words) : t`Nobody`}
          value={[...(value?.groups ?? []).map(groupKey), ...(value?.nurses ?? []).map(nurseKey)]}
          onChange={choose}
        />
      ) : (
        <TextButton label={t`Leave someone out`} look="quiet" onClick={show} />
      )}
    </span>
  )
}
