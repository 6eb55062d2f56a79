// How numbers and the user's own texts stand in the sentence for a fault.
import { msg } from '@lingui/core/macro'
import type { Text } from '../../messages/message'

/** "20,000". */
export function grouped(n: number): string {
  return n.toLocaleString('en')
}

export function clipped(text: string, most = 60): string {
  return text.length > most ? `${text.slice(0, most)}…` : text
}

export function quoted(text: string): Text {
  return msg`“${{ text: clipped(text) }}”`
}
