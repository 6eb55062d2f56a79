import { withoutOverrides } from './direction'

/** Line breaks, control characters and changes of direction in a name would upset a table, on paper or in a terminal. */
export function printable(text: string): string {
  return withoutOverrides(text).replaceAll(/\p{Cc}+/gu, ' ')
}
