// The date from which edits of nurses, shifts, rules and cover apply.
import type { IsoDate } from '../ward/calendar'
import { hasPast } from '../ward/past'
import type { OpenDocument } from './document'
import type { Editor } from './editor'
import { Store } from './store'

export interface ChangeDateState {
  readonly hasPast: boolean
  /** Undefined where an edit corrects the past, as it does in a ward that has none until a date is chosen. */
  readonly from: IsoDate | undefined
  /** The date whose values the screens show: `from`, or else the first day of the open period. */
  readonly shown: IsoDate
}

export class ChangeDate extends Store<ChangeDateState> {
  constructor(private readonly document: OpenDocument) {
    super(usualState(document))
    document.subscribe(({ key, ward: { period } }, before) => {
      const was = before.ward.period
      if (key !== before.key || period.start !== was.start || period.end !== was.end) this.reset()
      else if (document.state.revision !== before.revision && hasPast(document.ward) !== this.state.hasPast)
        this.reset()
    })
  }

  /** With undefined, edits correct the past. */
  choose(from: IsoDate | undefined): void {
    this.setState({ from, shown: from ?? this.document.ward.period.start })
  }

  reset(): void {
    this.setState(usualState(this.document))
  }
}

/** For `editor.extension`. */
export function changeDate({ document }: Editor): ChangeDate {
  return new ChangeDate(document)
}

function usualState({ ward }: OpenDocument): ChangeDateState {
  const isDated = hasPast(ward)
  return { hasPast: isDated, from: isDated ? ward.period.start : undefined, shown: ward.period.start }
}
