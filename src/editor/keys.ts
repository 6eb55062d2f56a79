// From a key press to a shift's letter or a command.
import { readKey } from '../ward/letters'
import type { Shift, Ward } from '../ward/schema'
import { COMMANDS, type Command } from './commands'
import type { Editor } from './editor'
import { enterInSelection } from './entry'
import { isOutsideWard } from './screens'

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'> & {
  readonly repeat?: boolean
}

/** Says whether the press was used. The ward's letters go before every command. */
export function pressKey(editor: Editor, press: KeyPress, inGrid: boolean): boolean {
  const key = keyName(press)
  const isCarrying = editor.drag.state.drag !== undefined
  const enter = ({ code }: Shift, token: symbol): void => enterInSelection(editor, code, token)
  if (inGrid && !isCarrying && isCharacter(key) && editor.typing.press(key, enter)) return true
  const { screen } = editor.screens.state
  if (isOutsideWard(screen)) return false
  const scopes = isCarrying ? ['drag'] : ['page', screen === 'roster' && 'roster', inGrid && 'grid']
  const command = Object.values<Command>(COMMANDS).find(
    ({ scope, keys }) => scopes.includes(scope) && keys.includes(key),
  )
  // A key that is held down would start and stop a solve, or lock and unlock, over and over.
  if (!(press.repeat && command?.isToggle)) command?.run(editor, key)
  return command !== undefined
}

/** A command's keys, less those that this ward's letters have taken. */
export function keysOf({ keys, keysInShort }: Command, ward: Ward): readonly string[] {
  return keysInShort ?? keys.filter((key) => !isCharacter(key) || !readKey(ward, '', key))
}

/** As the commands list it: "Ctrl+Shift+Z". */
export function keyName({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): string {
  const name = key === ' ' ? 'Space' : key
  // AltGr, which types letters on many keyboards, arrives as Ctrl and Alt together.
  const hasCtrl = (ctrlKey && !altKey) || metaKey
  if (isCharacter(name) && !hasCtrl && !(altKey && !ctrlKey && /\w/.test(name))) return name
  // On a Greek or Cyrillic keyboard, Ctrl+Z is known only by its place.
  const latin = /^[ -~]+$/.test(name) ? name : code.replace(/^Key/, '')
  const last = isCharacter(latin) ? latin.toUpperCase() : latin
  return [hasCtrl && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', last].filter(Boolean).join('+')
}

export function isCharacter(key: string): boolean {
  return /^.$/u.test(key)
}
