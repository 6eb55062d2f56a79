// The selection in a pattern's grid, with the keys and the clipboard of the roster's.
import { useEffect, useEffectEvent, useRef, useState, type KeyboardEvent, type RefObject } from 'react'
import { readBlock } from '../../editor/clipboard'
import { COMMANDS } from '../../editor/commands'
import { isCharacter, keyName } from '../../editor/keys'
import type { Position } from '../../editor/navigation'
import { WEEK } from '../../ward/calendar'
import { DAY_OFF, letterOf } from '../../ward/days'
import { offeredShifts, readKey } from '../../ward/letters'
import type { Weeks } from '../../ward/rotation-edits'
import type { Ward } from '../../ward/schema'
import { useEditor } from '../editor-context'
import { daysIn, movedBy, pasted, withinWeeks, type PatternEntries, type PatternRange } from './pattern-range'

/** Writes that share a token are one step of undo. */
export type WritePattern = (entries: PatternEntries, token?: symbol) => void

interface Editing {
  readonly range: PatternRange
  /** Moves the cursor and the focus. */
  readonly select: (cursor: Position, stretch?: boolean) => void
  readonly enter: (code: string) => void
  readonly onKeyDown: (event: KeyboardEvent) => void
}

const CORNER = { row: 0, column: 0 }
const CLEARING_KEYS = new Set([...COMMANDS.dayOff.keys, ...COMMANDS.clear.keys])

export function usePatternEditing(
  grid: RefObject<HTMLElement | null>,
  setup: Ward,
  weeks: Weeks,
  write: WritePattern,
): Editing {
  const editor = useEditor()
  const [kept, setRange] = useState<PatternRange>({ cursor: CORNER, anchor: CORNER })
  const range = { cursor: withinWeeks(kept.cursor, weeks.length), anchor: withinWeeks(kept.anchor, weeks.length) }
  /** The keys of a letter that is still being typed, as "E" before "E2". */
  const typing = useRef<{ text: string; token: symbol }>(undefined)

  function select(cursor: Position, stretch = false): void {
    typing.current = undefined
    setRange({ cursor, anchor: stretch ? range.anchor : cursor })
    grid.current?.querySelector<HTMLElement>(`[data-day="${cursor.row * WEEK + cursor.column}"]`)?.focus()
  }

  function fill(code: string, token?: symbol): void {
    const days = daysIn(range).flat()
    write(
      days.map((day) => [day, code]),
      token,
    )
  }

  function enter(code: string): void {
    fill(code)
    select(range.cursor, true)
  }

  /** Says whether the key was used. The ward's letters go before every other meaning. */
  function press(key: string): boolean {
    const typed = isCharacter(key) ? readKey(setup, typing.current?.text ?? '', key) : undefined
    const token = typing.current && typed?.text !== key ? typing.current.token : Symbol('letter')
    if (key !== 'Shift+Shift') typing.current = typed && { text: typed.text, token }
    const picked = COMMANDS.pick.keys.includes(key) ? offeredShifts(setup).at(Number(key) - 1) : undefined
    const parts = key.split('+')
    const moved = movedBy(parts[parts.length - 1], parts.includes('Ctrl'), range.cursor, weeks.length)
    if (typed?.shift) fill(typed.shift.code, token)
    else if (typed) return true
    else if (picked) fill(picked.code)
    else if (CLEARING_KEYS.has(key)) fill(DAY_OFF)
    else if (moved && !parts.includes('Alt')) select(moved, parts.includes('Shift'))
    else if (COMMANDS.selectAll.keys.includes(key)) {
      select(CORNER)
      setRange({ cursor: CORNER, anchor: { row: weeks.length - 1, column: WEEK - 1 } })
    } else return false
    return true
  }

  function paste(text: string): void {
    const block = text === '' ? undefined : readBlock(editor, text)
    const result = block && pasted(block, range)
    if (result && 'error' in result) editor.notices.warn(result.error)
    else if (result) write(result.entries)
  }

  function copiedText(): string {
    const letters = weeks.flat().map((held) =>
      setup.shifts
        .filter(({ code }) => code === held)
        .map(letterOf)
        .join(''),
    )
    return daysIn(range)
      .map((days) => `${days.map((day) => letters[day]).join('\t')}\n`)
      .join('')
  }

  const onClipboard = useEffectEvent((event: ClipboardEvent) => {
    if (!event.clipboardData || !grid.current?.contains(document.activeElement)) return
    event.preventDefault()
    event.stopPropagation()
    if (event.type === 'paste') paste(event.clipboardData.getData('text/plain'))
    else event.clipboardData.setData('text/plain', copiedText())
    if (event.type === 'cut') fill(DAY_OFF)
  })
  useEffect(() => {
    // Browsers differ on where these are sent when no text is selected, and the page would take a paste for a roster.
    const listening = new AbortController()
    for (const type of ['copy', 'cut', 'paste'] as const) {
      document.addEventListener(type, (event) => onClipboard(event), { signal: listening.signal, capture: true })
    }
    return () => listening.abort()
  }, [])

  return { range, select, enter, onKeyDown: (event) => press(keyName(event)) && event.preventDefault() }
}
