// What the planner has asked about. Its answer takes the place of the list of problems until it is closed.
import type { Violation } from '../planning/violations'
import type { IsoDate, Period } from '../ward/calendar'
import type { CellRef } from '../ward/cells'
import type { OpenDocument } from './document'
import type { Screens } from './screens'
import type { SolveControl } from './solve-control'
import { Store } from './store'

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

type Parts = { readonly document: OpenDocument; readonly solver: SolveControl; readonly screens: Screens }

export class OpenTopic extends Store<TopicState> {
  constructor(private readonly parts: Parts) {
    super({ serial: 0, isOffered: false })
    parts.solver.subscribe(({ running, outcome, only }, before) => {
      if (running && !before.running) this.close()
      // A whole solve that ran to its end and left a must broken owes a reason, but takes no screen or answer away.
      const hasEnded = outcome !== undefined && outcome !== before.outcome && outcome.reason !== 'stopped'
      if (!hasEnded || only || parts.document.state.report.hard === 0 || this.state.topic) return
      this.setState({ topic: { name: 'why', props: {} }, serial: this.state.serial + 1, isOffered: true })
    })
    // A topic may name nurses, shifts and dates.
    parts.document.subscribe(({ key, ward }, before) => {
      if (!this.state.topic) return
      const hasLost =
        before.ward.nurses.some(({ id }) => !ward.nurses.some((nurse) => nurse.id === id)) ||
        before.ward.shifts.some(({ code }) => !ward.shifts.some((shift) => shift.code === code))
      if (key !== before.key || ward.period !== before.ward.period || hasLost) this.close()
    })
  }

  /** Stops a running solve, since an answer is about one roster. */
  open(topic: Topic): void {
    this.parts.solver.stop()
    this.parts.screens.show('roster')
    this.setState({ topic, serial: this.state.serial + 1, isOffered: false })
  }

  close(): void {
    if (this.state.topic) this.setState({ topic: undefined })
  }
}
