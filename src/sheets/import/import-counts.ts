// Counts what comes in from a sheet, and what does not.
import { msg } from '@lingui/core/macro'
import { listText, type Text } from '../../messages/message'
import type { IsoDate } from '../../ward/calendar'
import type { Nurse } from '../../ward/schema'
import { cellCount } from '../book'

/** What the sheet has for one nurse, in date order. A day for which it has no column is not there. */
export interface ImportRow {
  readonly nurse: Nurse
  readonly texts: Map<IsoDate, string>
}

/** Stands for an absence of unknown kind. No shift's code begins with @. */
export const ABSENT = '@absent'

const LOSSES = {
  locked: (cells, who) => msg`Locks keep ${cells} unchanged (${who}).`,
  unstaffed: (cells, who) =>
    msg`Left out for lying before a nurse joins or after the nurse leaves: ${cells} (${who}). Those dates are under Nurses.`,
  notPast: (cells) => msg`Left out for not lying before the open period: ${cells}.`,
  doubled: (cells, who) => msg`Where two lines are one nurse’s and differ, the first counts: ${cells} (${who}).`,
  unknownAbsence: (cells, who) =>
    msg`Marked as absent, and taken as the ward’s first kind of leave: ${cells} (${who}).`,
  noAbsence: (cells, who) => msg`Marked as absent, and left out for want of a kind of absence: ${cells} (${who}).`,
  absenceReplaced: (cells, who) => msg`The sheet replaces an absence in ${cells} (${who}).`,
  requestReplaced: (cells, who) => msg`The sheet replaces an earlier request in ${cells} (${who}).`,
  halfNight: (cells, who) => msg`A shift that takes two cells has only its first, in ${cells} (${who}).`,
} satisfies Record<string, (cells: Text, who: Text) => Text>
type Loss = keyof typeof LOSSES

const MOST_NAMED = 3

export class ImportCounts {
  taken = 0
  private readonly losses = new Map<Loss, { count: number; names: Set<string> }>()

  lose(loss: Loss, { name }: Nurse): void {
    const { count, names } = this.losses.get(loss) ?? { count: 0, names: new Set<string>() }
    this.losses.set(loss, { count: count + 1, names: names.add(name) })
  }

  sentences(): Text[] {
    return [...this.losses].map(([loss, { count, names }]) => {
      const [nurses, more] = [listText([...names].slice(0, MOST_NAMED), 'comma'), names.size - MOST_NAMED]
      return LOSSES[loss](cellCount(count), more > 0 ? msg`${nurses} and ${more} more` : nurses)
    })
  }
}
