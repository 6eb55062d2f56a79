// What she has asked about. Its answer takes the place of the list of problems until she closes it.
import { create } from 'zustand'
import type { Violation } from '../rules/violations'
import type { IsoDate, Period } from '../ward/calendar'
import { useDocument } from './document'
import { turnToScreen } from './screen'
import { stopSolving, useSolve } from './solving'

/** The props of each answer, by its name. A feature adds a line here and one in `ui/answers/answers.ts`. */
export interface Topics {
  fixes: { readonly violation: Violation }
  sickCall: { readonly nurse: string; readonly dates: Period }
  swap: { readonly nurse: string; readonly other?: string; readonly date: IsoDate }
}

export type Topic<Name extends keyof Topics = keyof Topics> = {
  [Each in Name]: { readonly name: Each; readonly props: Topics[Each] }
}[Name]

/** `serial` tells one asking from the next. */
export const useTopic = create<{ readonly topic?: Topic; readonly serial: number }>(() => ({ serial: 0 }))

/** Stops a running solve, since an answer is about one roster. */
export function openTopic(topic: Topic): void {
  stopSolving()
  turnToScreen('roster')
  useTopic.setState(({ serial }) => ({ topic, serial: serial + 1 }))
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
