export function hasRefusedField(within: Element | null): boolean {
  return Boolean(within?.querySelector('input[aria-invalid]'))
}

/** Says whether there is one. A refused field still holds its old value, which must not be taken for the planner's choice. */
export function focusRefusedField(within: Element | null): boolean {
  const refused = within?.querySelector<HTMLElement>('[aria-invalid]')
  refused?.focus()
  return Boolean(refused)
}
