import { msg } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import { say } from '../messages/translator'

const KEY_NAMES: Readonly<Partial<Record<string, Text>>> = {
  Ctrl: msg({ message: 'Ctrl', context: 'key' }),
  Shift: msg({ message: 'Shift', context: 'key' }),
  Enter: msg({ message: 'Enter', context: 'key' }),
  Space: msg({ message: 'Space', context: 'key' }),
  Delete: msg({ message: 'Delete', context: 'key' }),
  Backspace: msg({ message: 'Backspace', context: 'key' }),
  Escape: msg({ message: 'Esc', context: 'key' }),
  Home: msg({ message: 'Home', context: 'key' }),
  End: msg({ message: 'End', context: 'key' }),
  Arrows: msg({ message: 'Arrows', context: 'key' }),
  ArrowUp: '↑',
  ArrowDown: '↓',
}

/** A key as it is printed on the keyboard. */
export function keyWords(key: string): string {
  const printed = /Mac|iPad|iPhone/.test(navigator.userAgent) ? key.replace('Ctrl+', '⌘') : key
  return printed.replaceAll(/[A-Z][a-z]\w*/g, (name) => say(KEY_NAMES[name] ?? name))
}
