/** What a field made of her typing: a value, with a note where it could be read two ways, or why it is refused. */
export type Reading<Value> = { readonly value: Value; readonly note?: string } | { readonly fault: string }

export interface FieldProps<Value> {
  readonly label: string
  /** For a field in a sentence or a table. A screen reader still hears the label. */
  readonly hideLabel?: boolean
  readonly value: Value
  readonly onChange: (value: Value) => void
}

export interface CheckedProps<Value> extends FieldProps<Value> {
  /** Why a value makes no sense beside the others. It is then shown by the field, and not passed on. */
  readonly check?: (value: Value) => string | undefined
}

export function checked<Value>(reading: Reading<Value>, check?: (value: Value) => string | undefined): Reading<Value> {
  const fault = 'value' in reading ? check?.(reading.value) : undefined
  return fault ? { fault } : reading
}
