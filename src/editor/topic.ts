// What she has asked about. Its answer takes the place of the list of problems until she closes it.
import { create } from 'zustand'
import type { Violation } from '../planning/violations'
import type { IsoDate, Period } from '../ward/calendar'
import type { CellRef } from '../ward/cells'
import { useDocument } from './document'
import { turnToScreen } from './screen'
import { stopSolving, useSolve } from './solving'

/** The props of each answer, by its name. A feature adds a line here and one in `ui/answers/answers.ts`. */
export interface Topics {
  fixes: { readonly violation: Violation }
  sickCall: { readonly nurse: string; readonly dates: Period }
  swap: { readonly nurse: string; readonly other?: string; readonly date: IsoDate }
  why: object
  whyNot: { readonly cell: CellRef }
}

export type Topic<Name extends keyof Topics = keyof Topics> = {
  [Each in Name]: { readonly name: Each; readonly props: Topics[Each] }
}[Name]

interface TopicState {
  readonly topic?: Topic
  /** Tells one asking from the next. */
  readonly serial: number
  /** It opened by itself, and so must not take the keyboard. */
  readonly isOffered: boolean
}

export const useTopic = create<TopicState>(() => ({ serial: 0, isOffered: false }))

/** Stops a running solve, since an answer is about one roster. */
export function openTopic(topic: Topic): void {
  stopSolving()
  turnToScreen('roster')
  useTopic.setState(({ serial }) => ({ topic, serial: serial + 1, isOffered: false }))
}

/** For an answer that she has not asked for: it leaves her on her screen, and any answer that she is reading open. */
export function offerTopic(topic: Topic): void {
  if (!useTopic.getState().topic) useTopic.setState(({ serial }) => ({ topic, serial: serial + 1, isOffered: true }))
}

export function closeTopic(): void {
  if (useTopic.getState().topic) useTopic.setState({ topic: undefined })
}

useSolve.subscribe((now, before) => now.running && !before.running && closeTopic())

// A topic may name nurses, shifts and dates.
useDocument.subscribe(({ key, ward }, before) => {
  if (!useTopic.getState().topic) return
  const hasLost =
    before.ward.nurses.some(({ id }) => !ward.nurses.some((nurse) => nurse.id === id)) ||
    before.ward.shifts.some(({ code }) => !ward.shifts.some((shift) => shift.code === code))
  if (key !== before.key || ward.period !== before.ward.period || hasLost) closeTopic()
})
