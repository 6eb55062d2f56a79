// Lingui's macros as plain functions, for the source that the tests import. Playwright's compiler takes no plugins.
import type { Message, Text } from '../src/messages/message'
import { say } from '../src/messages/translator'

type Blank = Text | Record<string, Text>

export function msg(literals: TemplateStringsArray, ...blanks: Blank[]): Message {
  const message = literals.map((words, index) => (index > 0 ? `{${index - 1}}` : '') + words).join('')
  return { id: message, message, values: Object.fromEntries(blanks.map(unnamed).entries()) }
}

export function t(literals: TemplateStringsArray, ...blanks: Blank[]): string {
  return say(msg(literals, ...blanks))
}

export function plural(count: Blank, forms: { one?: string; other: string }): string {
  const amount = say(unnamed(count))
  return ((amount === '1' && forms.one) || forms.other).replaceAll('#', amount)
}

function unnamed(blank: Blank): Text {
  const isNamed = typeof blank === 'object' && Object.keys(blank).length === 1 && !('capitalised' in blank)
  return (isNamed ? Object.values(blank)[0] : blank) as Text
}
