// One press of the mouse or a finger on the grid. Straight up or down from a shift carries it. Anything else selects a
// range, and so does a carry for as long as it is over another day. A tap on what is already selected opens its menu.
import type { Editor } from '../../../editor/editor'
import { areaBetween, isInside, isSamePlace, type Area, type Position } from '../../../editor/navigation'
import { selectedArea } from '../../../editor/selection'
import { placeOf } from './place-elements'

/** In pixels. A press that moves less is a click, even if it ends in the next cell. */
const SLIP = 14
/** A finger that moves sooner than this is scrolling. */
const HOLD_MS = 250
/** Pixels a frame. */
const SCROLL_SPEED = 9
/** Pixels, to clear the borders of what stays in view. */
const INSET = 2

/** Says whether that cell has a menu. */
type OpenMenu = (target: EventTarget | null) => boolean

export function beginGesture(editor: Editor, press: PointerEvent, grid: HTMLElement, openMenu: OpenMenu): void {
  const place = placeOf(press.target)
  if (place && press.isPrimary && press.button === 0) new Gesture(editor, press, place, grid, openMenu).begin()
}

class Gesture {
  /** 'waiting' is a finger that may yet scroll, and 'pressed' a pointer that has not shown what it is after. */
  private phase: 'waiting' | 'pressed' | 'selecting' | 'carrying' = 'waiting'
  private readonly listening = new AbortController()
  private pointer: PointerEvent
  private readonly wasSelected: boolean
  /** The shifts that are carried whenever the pointer is over the day that was pressed. */
  private run?: Area

  constructor(
    private readonly editor: Editor,
    private readonly press: PointerEvent,
    private readonly place: Position,
    private readonly grid: HTMLElement,
    private readonly openMenu: OpenMenu,
  ) {
    this.pointer = press
    const isInUse = grid.contains(document.activeElement)
    this.wasSelected =
      isInUse &&
      (isInside(selectedArea(this.editor.selection.state), place) ||
        isSamePlace(place, this.editor.selection.state.cursor))
  }

  begin(): void {
    const { signal } = this.listening
    this.editor.drag.putBack()
    // The shift under the pointer must still be there when it is lifted.
    signal.addEventListener('abort', this.editor.solver.holdStill())
    addEventListener('pointermove', (event) => event.isPrimary && this.move(event), { signal })
    addEventListener('pointerup', (event) => event.isPrimary && this.release(event), { signal })
    addEventListener('pointercancel', () => this.end(), { signal })
    addEventListener('blur', () => this.end(), { signal })
    addEventListener('contextmenu', (event) => (this.isTouch() ? event.preventDefault() : this.end()), { signal })
    addEventListener('touchmove', (event) => this.phase !== 'waiting' && event.preventDefault(), {
      signal,
      passive: false,
    })
    if (this.isTouch() && !isInside(selectedArea(this.editor.selection.state), this.place))
      setTimeout(() => signal.aborted || this.takeHold(), HOLD_MS)
    else this.takeHold()
  }

  private isTouch(): boolean {
    return this.press.pointerType !== 'mouse'
  }

  private takeHold(): void {
    this.phase = this.press.shiftKey ? 'selecting' : 'pressed'
    if (this.press.shiftKey) this.editor.selection.stretchTo(this.place)
    else if (!this.isOnSelectedRun() && !this.mayOpenMenu()) this.editor.selection.select(this.place)
    this.scrollAtEdges()
  }

  private mayOpenMenu(): boolean {
    return this.isTouch() && this.wasSelected
  }

  private isOnSelectedRun(): boolean {
    return (
      isInside(selectedArea(this.editor.selection.state), this.place) &&
      this.editor.drag.canCarry(selectedArea(this.editor.selection.state))
    )
  }

  private move(event: PointerEvent): void {
    this.pointer = event
    if (this.phase === 'pressed') this.decide()
    this.follow()
  }

  private decide(): void {
    const isLifting = Math.abs(this.pointer.clientY - this.press.clientY) >= SLIP
    if (isLifting && this.isOnSelectedRun()) this.run = selectedArea(this.editor.selection.state)
    else if (!isLifting && !this.hasLeftSideways()) return
    this.beginRange()
  }

  private hasLeftSideways(): boolean {
    const { clientX, clientY } = this.pointer
    const over = placeOf(document.elementFromPoint(clientX, clientY))
    return Math.abs(clientX - this.press.clientX) >= SLIP && over?.column !== this.place.column
  }

  private beginRange(): void {
    this.phase = 'selecting'
    this.editor.drag.putBack()
    this.editor.selection.select(this.place)
  }

  private beginCarry({ top: row, left, right }: Area): void {
    this.phase = 'carrying'
    this.editor.selection.select({ row, column: right }, { row, column: left })
    this.editor.drag.pickUp()
  }

  private follow(): void {
    const { clientX, clientY } = this.pointer
    const under = placeOf(document.elementFromPoint(clientX, clientY))
    // Escape has put the shifts back, and they stay there.
    if (this.phase === 'carrying' && !this.editor.drag.state.drag) return
    if (this.run && under) {
      const isStraight = under.column === this.place.column
      if (isStraight && this.phase === 'selecting') this.beginCarry(this.run)
      else if (!isStraight && this.phase === 'carrying') this.beginRange()
    }
    if (this.phase === 'selecting') this.stretchRange(under)
    else if (this.phase === 'carrying') this.carry(under)
  }

  private stretchRange(under?: Position): void {
    // A range grows as the cells scroll in, and does not leap to the name or the total that covers them.
    const over = this.beganOnDay() ? placeOf(document.elementFromPoint(...this.nearestScrolling())) : under
    if (over && !isSamePlace(over, this.editor.selection.state.cursor)) this.editor.selection.stretchTo(over)
  }

  /** Away from the nurses, the shifts are over their own row, where a drop does nothing. */
  private carry(under?: Position): void {
    const isOverNurse = under && under.row >= 0 && under.row < this.editor.selection.state.layout.nurses.length
    this.editor.drag.carryTo(isOverNurse ? under.row : this.place.row)
  }

  private release(event: PointerEvent): void {
    this.move(event)
    if (this.phase === 'carrying') this.editor.drag.drop()
    else if (this.phase !== 'selecting') this.tap()
    this.end()
  }

  private tap(): void {
    if (!this.mayOpenMenu() || !this.openMenu(this.press.target)) return this.editor.selection.select(this.place)
    // The click that follows a touch would land on the menu's backdrop, and take the focus from it.
    if (this.press.pointerType !== 'touch') return
    const soon = { once: true, passive: false, signal: AbortSignal.timeout(HOLD_MS) }
    addEventListener('touchend', (event) => event.cancelable && event.preventDefault(), soon)
  }

  private end(): void {
    if (this.editor.drag.state.drag) this.editor.drag.putBack()
    this.listening.abort()
  }

  /** Over the dates or the cover rows, which stay in view, the nurses scroll past; and for a range, so do the days. */
  private scrollAtEdges(): void {
    if (this.listening.signal.aborted) return
    requestAnimationFrame(() => this.scrollAtEdges())
    if (this.phase === 'pressed' || !this.beganOnDay()) return
    const [x, y] = this.nearestScrolling()
    const across = this.phase === 'selecting' ? Math.sign(this.pointer.clientX - x) : 0
    const down = Math.sign(this.pointer.clientY - y)
    if (across === 0 && down === 0) return
    this.grid.scrollBy(across * SCROLL_SPEED, down * SCROLL_SPEED)
    this.follow()
  }

  private beganOnDay(): boolean {
    return isInside(areaBetween(this.editor.selection.state.layout, this.place, this.place), this.place)
  }

  /** The point nearest to the pointer in the part of the grid that scrolls. */
  private nearestScrolling(): [x: number, y: number] {
    const { top, left } = this.grid.getBoundingClientRect()
    const style = getComputedStyle(this.grid)
    const right = left + this.grid.clientWidth - parseFloat(style.scrollPaddingRight)
    const bottom = top + this.grid.clientHeight - parseFloat(style.scrollPaddingBottom)
    return [
      Math.max(left + parseFloat(style.scrollPaddingLeft) + INSET, Math.min(this.pointer.clientX, right - INSET)),
      Math.max(top + parseFloat(style.scrollPaddingTop) + INSET, Math.min(this.pointer.clientY, bottom - INSET)),
    ]
  }
}
