// One press of the mouse or a finger on the grid. Up or down from a shift carries it; any other way selects a range.
// A tap on what is already selected opens its menu.
import { canCarry, carryTo, drop, pickUp, putBack, useDrag } from '../../../store/drag'
import { areaBetween, isInside, isSamePlace, type Position } from '../../../store/navigation'
import { select, selectedArea, stretchTo, useSelection } from '../../../store/selection'
import { holdStill } from '../../../store/solving'
import { placeOf } from './place-elements'

/** In pixels: how far up or down lifts a shift, and how far sideways begins a range. */
const LIFT = 5
const SWEEP = 14
/** A finger that moves sooner than this is scrolling. */
const HOLD_MS = 250
/** Pixels a frame. */
const SCROLL_SPEED = 9
/** Pixels, to clear the borders of what stays in view. */
const INSET = 2

/** Says whether that cell has a menu. */
type OpenMenu = (target: EventTarget | null) => boolean

export function beginGesture(press: PointerEvent, grid: HTMLElement, openMenu: OpenMenu): void {
  const place = placeOf(press.target)
  if (place && press.isPrimary && press.button === 0) new Gesture(press, place, grid, openMenu).begin()
}

class Gesture {
  /** 'waiting' is a finger that may yet scroll, and 'pressed' a pointer that has not shown what it is after. */
  private phase: 'waiting' | 'pressed' | 'selecting' | 'carrying' = 'waiting'
  private readonly listening = new AbortController()
  private pointer: PointerEvent
  private readonly wasSelected: boolean

  constructor(
    private readonly press: PointerEvent,
    private readonly place: Position,
    private readonly grid: HTMLElement,
    private readonly openMenu: OpenMenu,
  ) {
    this.pointer = press
    const isInUse = grid.contains(document.activeElement)
    this.wasSelected =
      isInUse && (isInside(selectedArea(), place) || isSamePlace(place, useSelection.getState().cursor))
  }

  begin(): void {
    const { signal } = this.listening
    putBack()
    // The shift under the pointer must still be there when she lifts it.
    signal.addEventListener('abort', holdStill())
    addEventListener('pointermove', (event) => event.isPrimary && this.move(event), { signal })
    addEventListener('pointerup', (event) => event.isPrimary && this.release(event), { signal })
    addEventListener('pointercancel', () => this.end(), { signal })
    addEventListener('blur', () => this.end(), { signal })
    addEventListener('contextmenu', (event) => (this.isTouch() ? event.preventDefault() : this.end()), { signal })
    addEventListener('touchmove', (event) => this.phase !== 'waiting' && event.preventDefault(), {
      signal,
      passive: false,
    })
    if (this.isTouch() && !isInside(selectedArea(), this.place))
      setTimeout(() => signal.aborted || this.takeHold(), HOLD_MS)
    else this.takeHold()
  }

  private isTouch(): boolean {
    return this.press.pointerType !== 'mouse'
  }

  private takeHold(): void {
    this.phase = this.press.shiftKey ? 'selecting' : 'pressed'
    if (this.press.shiftKey) stretchTo(this.place)
    else if (!this.isOnSelectedRun() && !this.mayOpenMenu()) select(this.place)
    this.scrollAtEdges()
  }

  private mayOpenMenu(): boolean {
    return this.isTouch() && this.wasSelected
  }

  private isOnSelectedRun(): boolean {
    return isInside(selectedArea(), this.place) && canCarry(selectedArea())
  }

  private move(event: PointerEvent): void {
    this.pointer = event
    if (this.phase === 'pressed') this.decide()
    this.follow()
  }

  private decide(): void {
    const across = Math.abs(this.pointer.clientX - this.press.clientX)
    const down = Math.abs(this.pointer.clientY - this.press.clientY)
    const isLifting = down >= SWEEP || (down >= LIFT && down >= across)
    if (!isLifting && across < SWEEP) return
    if (isLifting && this.isOnSelectedRun()) {
      this.phase = 'carrying'
      stretchTo(useSelection.getState().cursor)
      pickUp()
    } else {
      this.phase = 'selecting'
      select(this.place)
    }
  }

  private follow(): void {
    const { clientX, clientY } = this.pointer
    // A range grows as the cells scroll in, and does not leap to the name or the total that covers them.
    const [x, y] = this.phase === 'selecting' && this.beganOnDay() ? this.nearestScrolling() : [clientX, clientY]
    const over = placeOf(document.elementFromPoint(x, y))
    const { layout, cursor } = useSelection.getState()
    if (this.phase === 'selecting' && over && !isSamePlace(over, cursor)) stretchTo(over)
    if (this.phase !== 'carrying') return
    // Away from the nurses, the shifts are over their own row, where a drop does nothing.
    const isOverNurse = over && over.row >= 0 && over.row < layout.nurses.length
    carryTo(isOverNurse ? over.row : this.place.row)
  }

  private release(event: PointerEvent): void {
    this.move(event)
    if (this.phase === 'carrying') drop()
    else if (this.phase !== 'selecting') this.tap()
    this.end()
  }

  private tap(): void {
    if (!this.mayOpenMenu() || !this.openMenu(this.press.target)) return select(this.place)
    // The click that follows a touch would land on the menu's backdrop, and take the focus from it.
    if (this.press.pointerType !== 'touch') return
    const soon = { once: true, passive: false, signal: AbortSignal.timeout(HOLD_MS) }
    addEventListener('touchend', (event) => event.cancelable && event.preventDefault(), soon)
  }

  private end(): void {
    if (useDrag.getState().drag) putBack()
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
    return isInside(areaBetween(useSelection.getState().layout, this.place, this.place), this.place)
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
