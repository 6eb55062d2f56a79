// Lets the blanks of `t` and `msg` hold any `Text`. `${{ name: value }}` names a blank for translators.
import type { Message, Text } from './message'

declare module '@lingui/core/macro' {
  export function t(literals: TemplateStringsArray, ...blanks: (Text | Record<string, Text>)[]): string
  export function defineMessage(literals: TemplateStringsArray, ...blanks: (Text | Record<string, Text>)[]): Message
}
