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
import './forms.css'
import type { Reading } from './reading'
import { useUnsavedInput, useWarningOnUnmount } from './use-unsaved-input'

interface Props<Value> {
  readonly label: string
  readonly hideLabel?: boolean
  /** The value as it is shown. */
  readonly text: string
  readonly read: (typed: string) => Reading<Value>
  readonly onChange: (value: Value) => void
  readonly className: string
  readonly input?: InputHTMLAttributes<HTMLInputElement>
}

interface Draft {
  readonly typed: string
  /** The text that she typed over. When that changes, as by undo, the draft is dropped. */
  readonly over: string
  readonly isRefused?: boolean
  /** The browser gives a half-typed date as no text at all. */
  readonly isUnfinished?: boolean
  readonly isInDialog?: boolean
}

const NOTE_MS = 4000
const UNFINISHED = { fault: 'Give a day, month and year that exist.' }

/** Keeps typing to itself until Enter, or leaving the field or the page. What is refused stays, with the reason, until Escape. */
export function TypedField<Value>(props: Props<Value>): ReactElement {
  const { label, hideLabel, text, read, onChange, className, input } = props
  const id = useId()
  const element = useRef<HTMLInputElement>(null)
  const [draft, setDraft] = useState<Draft>()
  const [lastNote, setLastNote] = useState<string>()
  const [isKeyed, setKeyed] = useState(false)
  if (draft && draft.over !== text) setDraft(undefined)
  const reading = draft && (draft.isUnfinished ? UNFINISHED : read(draft.typed))
  const fault = draft?.isRefused && reading && 'fault' in reading ? reading.fault : undefined
  const note = reading ? ('note' in reading ? reading.note : undefined) : lastNote

  function commit(typed: string): void {
    const isUnfinished = element.current?.validity.badInput
    const result = isUnfinished ? UNFINISHED : read(typed)
    const isInDialog = Boolean(element.current?.closest('.dialog'))
    if ('fault' in result) return setDraft({ typed, over: text, isRefused: true, isUnfinished, isInDialog })
    setDraft(undefined)
    setLastNote(result.note)
    if (result.note) setTimeout(() => setLastNote(undefined), NOTE_MS)
    if (typed !== text) onChange(result.value)
  }

  // A least that was refused for being above the most is taken as soon as she has raised the most.
  const isMended = draft?.isRefused === true && fault === undefined
  const commitDraft = useEffectEvent(() => draft && commit(draft.typed))
  useEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect -- It writes to the ward, which a render must not do.
    if (isMended) commitDraft()
  }, [isMended])

  useUnsavedInput(
    draft !== undefined && (draft.typed !== text || fault !== undefined),
    () => draft && commit(draft.typed),
  )
  // A dialog asks before it closes over a refused field.
  useWarningOnUnmount(fault && !draft?.isInDialog ? `What you typed in “${label}” was not saved. ${fault}` : undefined)

  // A form is not sent while one of its fields stands refused.
  useEffect(() => element.current?.setCustomValidity(fault ?? ''), [fault])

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
        aria-invalid={fault ? true : undefined}
        aria-describedby={(fault ?? note) ? `${id}-words` : undefined}
        onChange={({ target }) => {
          // A date chosen from the browser's calendar is whole, and no Enter follows it.
          if (input?.type === 'date' && !isKeyed) commit(target.value)
          else setDraft({ typed: target.value, over: text })
        }}
        onBlur={({ target }) => (draft !== undefined || target.validity.badInput) && commit(target.value)}
        onPointerDown={() => setKeyed(false)}
        onKeyDown={onKeyDown}
      />
      {(fault ?? note) && (
        <span id={`${id}-words`} className={fault ? 'field-words fault' : 'field-words'} role={fault && 'alert'}>
          {fault ?? note}
        </span>
      )}
    </span>
  )
}
