import { beforeEach, expect, test, vi } from 'vitest'
import { locksOf, rowOf, weekOf } from '../testing/editing'
import { datesOf } from '../ward/calendar'
import type { Ward } from '../ward/schema'
import { copiedText, pasteText } from './clipboard'
import { COMMANDS, type Command } from './commands'
import { openDocument, useDocument } from './document'
import { keysOf, pressKey, type KeyPress } from './keys'
import { useNotice } from './notices'
import { resetSelection, setLayout } from './selection'

vi.mock('../workers/solver-browser', () => ({ startSolver: () => ({ prepare: vi.fn(), isDead: () => false }) }))

const NO_MODIFIERS = { code: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false }
const ward = () => useDocument.getState().ward
const rows = () => ['ann', 'bea'].map((nurse) => rowOf(ward(), nurse))

function open(opened: Ward) {
  openDocument('ward', opened)
  setLayout({ nurses: ['ann', 'bea'], dates: datesOf(opened.period), earlier: 0, footer: [], figures: [] })
  resetSelection()
}

function press(...keys: (string | Partial<KeyPress>)[]) {
  for (const key of keys) pressKey({ ...NO_MODIFIERS, key: '', ...(typeof key === 'string' ? { key } : key) }, true)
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
  pasteText('e2\t\r\nAL\tL\r\n')
  expect(rows()).toEqual(['2-2----', 'ALAL---'])
  expect(copiedText()).toBe('E2\t\tE2\t\nAL\tL\tAL\tL\n')
})

test('a paste with an unknown letter changes nothing, and says where it is', () => {
  pasteText('E\tL\nE\tX')
  expect(rows()).toEqual(['-------', '-------'])
  expect(useNotice.getState().notice?.text).toMatch(/^“X”, in row 2 and column 2/)
})

test('a paste is cut at the edge of the roster, and she is told', () => {
  press('End')
  pasteText('E\tL')
  expect(rows()[0]).toBe('------E')
  expect(useNotice.getState().notice?.text).toMatch(/beyond the edge/)
})
