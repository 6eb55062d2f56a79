import { beforeEach, expect, test } from 'vitest'
import { locksOf, rowOf, weekOf } from '../testing/editing'
import { noticeOf, testEditor } from '../testing/editor'
import type { Ward } from '../ward/schema'
import { copiedText, pasteText } from './clipboard'
import { COMMANDS, type Command } from './commands'
import type { Editor } from './editor'
import { keysOf, pressKey, type KeyPress } from './keys'

let editor: Editor

const NO_MODIFIERS = { code: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false }
const ward = () => editor.document.state.ward
const rows = () => ['ann', 'bea'].map((nurse) => rowOf(ward(), nurse))

function open(opened: Ward) {
  editor = testEditor(opened)
}

function press(...keys: (string | Partial<KeyPress>)[]) {
  for (const key of keys)
    pressKey(editor, { ...NO_MODIFIERS, key: '', ...(typeof key === 'string' ? { key } : key) }, true)
}

beforeEach(() => open(weekOf()))

test('a letter of two keys is one step of undo, on any keyboard', () => {
  press('e', '2', 'ArrowRight', 'a', 'l')
  expect(rows()[0]).toBe('2A-----')
  press({ key: 'z', metaKey: true }, { key: 'я', code: 'KeyZ', ctrlKey: true })
  expect(rows()[0]).toBe('-------')
})

test('a shift whose letter is a command’s key takes that key, and the command keeps another', () => {
  const dotted = weekOf()
  dotted.shifts[2].letter = '.'
  open(dotted)
  press('.')
  expect([rows()[0], keysOf(COMMANDS.lock, dotted)]).toEqual(['L------', ['Ctrl+L']])
  press({ key: 'l', ctrlKey: true })
  expect(locksOf(ward(), 'ann')).toBe('-------')
})

test('no key has two commands at once', () => {
  for (const isDrag of [true, false]) {
    const commands = Object.values<Command>(COMMANDS).filter(({ scope }) => (scope === 'drag') === isDrag)
    const keys = commands.flatMap((command) => command.keys)
    expect(keys).toEqual([...new Set(keys)])
  }
})

test('Shift+Space takes a nurse’s whole period, and Ctrl+Space everyone’s day', () => {
  press({ key: ' ', shiftKey: true }, 'e', 'End', { key: ' ', ctrlKey: true }, 'l')
  expect(rows()).toEqual(['EEEEEEL', '------L'])
})

test('a pasted block repeats over a range that is a multiple of it, and copies back as letters', () => {
  press(...Array.from({ length: 3 }, () => ({ key: 'ArrowRight', shiftKey: true })))
  pasteText(editor, 'e2\t\r\nAL\tL\r\n')
  expect(rows()).toEqual(['2-2----', 'ALAL---'])
  expect(copiedText(editor)).toBe('E2\t\tE2\t\nAL\tL\tAL\tL\n')
})

test('a paste with an unknown letter changes nothing, and says where it is', () => {
  pasteText(editor, 'E\tL\nE\tX')
  expect(rows()).toEqual(['-------', '-------'])
  expect(noticeOf(editor)).toMatch(/^“X”, in row 2 and column 2/)
})

test('a paste is cut at the edge of the roster, and the planner is told', () => {
  press('End')
  pasteText(editor, 'E\tL')
  expect(rows()[0]).toBe('------E')
  expect(noticeOf(editor)).toMatch(/beyond the edge/)
})
