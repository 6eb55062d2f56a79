// Turning to another period. It is a step of undo, so that Undo never changes a month that she cannot see.
import { neighbourPeriod, turnToPeriod, type Cut } from '../ward/periods'
import { continueRotations } from '../ward/rotations'
import { edit, useDocument } from './document'

/** Turns in a row share this token, so leafing through months is one step, and none if she ends where she began. */
const LEAFING = Symbol('turning the period')

export function openPeriod({ period, monthly }: Cut): void {
  edit(
    'turning the period',
    (draft) => {
      const isAnother = period.start !== draft.period.start || period.end !== draft.period.end
      turnToPeriod(draft, period)
      if (isAnother) continueRotations(draft)
      if (monthly) draft.monthly = true
      else delete draft.monthly
    },
    LEAFING,
  )
}

export function stepPeriod(direction: 1 | -1): void {
  const { ward } = useDocument.getState()
  openPeriod({ period: neighbourPeriod(ward, direction), monthly: ward.monthly })
}
