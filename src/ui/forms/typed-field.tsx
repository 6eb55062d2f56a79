import { t } from '@lingui/core/macro'
import {
  useEffect,
  useEffectEvent,
  useId,
  useRef,
  useState,
  type InputHTMLAttributes,
  type KeyboardEvent,
  type ReactElement,
} from 'react'
import type { ParsedInput } from './field-props'
import './forms.css'
import { useUnsavedInput, useWarningOnUnmount } from './use-unsaved-input'

interface Props<Value> {
  readonly label: string
  readonly hideLabel?: boolean
  /** The value as it is shown. */
  readonly text: string
  readonly read: (typed: string) => ParsedInput<Value>
  readonly onChange: (value: Value) => void
  readonly className: string
  readonly input?: InputHTMLAttributes<HTMLInputElement>
}

interface Draft {
  readonly typed: string
  /** The text that was typed over. When that changes, as by undo, the draft is dropped. */
  readonly over: string
  readonly isRefused?: boolean
  /** The browser gives a half-typed date as no text at all. */
  readonly isUnfinished?: boolean
  readonly isInDialog?: boolean
}

const NOTE_MS = 4000

/** Keeps typing to itself until Enter, or leaving the field or the page. What is refused stays, with the reason, until Escape. */
export function TypedField<Value>(props: Props<Value>): ReactElement {
  const { label, hideLabel, text, read, onChange, className, input } = props
  const id = useId()
  const element = useRef<HTMLInputElement>(null)
  const [draft, setDraft] = useState<Draft>()
  const [lastNote, setLastNote] = useState<string>()
  const [isKeyed, setKeyed] = useState(false)
  if (draft && draft.over !== text) setDraft(undefined)
  const unfinished = { error: t`Give a day, month and year that exist.` }
  const reading = draft && (draft.isUnfinished ? unfinished : read(draft.typed))
  const error = draft?.isRefused && reading && 'error' in reading ? reading.error : undefined
  const note = reading ? ('note' in reading ? reading.note : undefined) : lastNote

  function commit(typed: string): void {
    const isUnfinished = element.current?.validity.badInput
    const result = isUnfinished ? unfinished : read(typed)
    const isInDialog = Boolean(element.current?.closest('.dialog'))
    if ('error' in result) return setDraft({ typed, over: text, isRefused: true, isUnfinished, isInDialog })
    setDraft(undefined)
    setLastNote(result.note)
    if (result.note) setTimeout(() => setLastNote(undefined), NOTE_MS)
    if (typed !== text) onChange(result.value)
  }

  // A least that was refused for being above the most is taken as soon as the most is raised.
  const isNowValid = draft?.isRefused === true && error === undefined
  const commitDraft = useEffectEvent(() => draft && commit(draft.typed))
  useEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect -- It writes to the ward, which a render must not do.
    if (isNowValid) commitDraft()
  }, [isNowValid])

  useUnsavedInput(
    draft !== undefined && (draft.typed !== text || error !== undefined),
    () => draft && commit(draft.typed),
  )
  // A dialog asks before it closes over a refused field.
  useWarningOnUnmount(error && !draft?.isInDialog ? t`What you typed in “${label}” was not saved. ${error}` : undefined)

  // A form is not sent while one of its fields stands refused.
  useEffect(() => element.current?.setCustomValidity(error ?? ''), [error])

  function onKeyDown(event: KeyboardEvent): void {
    setKeyed(true)
    if (!draft || event.nativeEvent.isComposing) return
    if (event.key === 'Enter') {
      // The form around it would be sent before it has the value.
      event.preventDefault()
      commit(draft.typed)
    } else if (event.key === 'Escape') {
      event.stopPropagation()
      setDraft(undefined)
    }
  }

  return (
    <span className={`field ${className}`}>
      <label htmlFor={id} className={hideLabel ? 'unseen' : undefined}>
        {label}
      </label>
      <input
        id={id}
        ref={element}
        autoComplete="off"
        {...input}
        value={draft?.typed ?? text}
        aria-invalid={error ? true : undefined}
        aria-describedby={(error ?? note) ? `${id}-words` : undefined}
        onChange={({ target }) => {
          // A date chosen from the browser's calendar is whole, and no Enter follows it.
          if (input?.type === 'date' && !isKeyed) commit(target.value)
          else setDraft({ typed: target.value, over: text })
        }}
        onBlur={({ target }) => (draft !== undefined || target.validity.badInput) && commit(target.value)}
        onPointerDown={() => setKeyed(false)}
        onKeyDown={onKeyDown}
      />
      {(error ?? note) && (
        <span id={`${id}-words`} className={error ? 'field-words fault' : 'field-words'} role={error && 'alert'}>
          {error ?? note}
        </span>
      )}
    </span>
  )
}
