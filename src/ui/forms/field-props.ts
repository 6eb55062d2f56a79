import type { Text } from '../../messages/message'
import { say } from '../../messages/translator'

/** What a field made of what was typed: a value, with a note where it could be read two ways, or why it is refused. */
export type ParsedInput<Value> = { readonly value: Value; readonly note?: string } | { readonly error: string }

export interface FieldProps<Value> {
  readonly label: string
  /** For a field in a sentence or a table. A screen reader still hears the label. */
  readonly hideLabel?: boolean
  readonly value: Value
  readonly onChange: (value: Value) => void
}

export interface CheckedProps<Value> extends FieldProps<Value> {
  /** Why a value makes no sense beside the others. It is then shown by the field, and not passed on. */
  readonly check?: (value: Value) => Text | undefined
}

export function checked<Value>(reading: ParsedInput<Value>, check?: CheckedProps<Value>['check']): ParsedInput<Value> {
  const error = 'value' in reading ? check?.(reading.value) : undefined
  return error ? { error: say(error) } : reading
}
