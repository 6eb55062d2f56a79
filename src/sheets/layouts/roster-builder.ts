// Gathers what a layout found, one cell at a time, into a row for each nurse.
import { msg } from '@lingui/core/macro'
import { keyOf } from '../../formats/text-keys'
import type { Text } from '../../messages/message'
import { datesOf, daysBetween, type IsoDate } from '../../ward/calendar'
import type { CellAddress } from '../book'
import type { FoundRoster, ReadAnswers, ReadNurse, ReadQuestion } from '../reading'
import { isCount, isTimeOfDay } from '../vocabulary'

interface Entry {
  readonly text: string
  readonly place: CellAddress
}

interface Person extends Pick<ReadNurse, 'name' | 'place' | 'secondPlace' | 'heading'> {
  readonly byDate: Map<IsoDate, Entry[]>
}

type Gathered = Pick<FoundRoster, 'start' | 'days' | 'nurses' | 'missingDays' | 'questions' | 'notes'>

const HOURS_LEFT_OUT = msg`The figures that stand with the shifts were taken as their hours, and left out.`

export class RosterBuilder {
  private readonly people = new Map<string, Person>()
  private readonly dates = new Set<IsoDate>()

  /** `id` tells two nurses of one name apart. */
  nurse(nurse: Omit<Person, 'byDate'>, id = keyOf(nurse.name)): Person {
    const person = this.people.get(id) ?? { ...nurse, byDate: new Map() }
    this.people.set(id, person)
    return person
  }

  has(name: string, date: IsoDate): boolean {
    return this.people.get(keyOf(name))?.byDate.has(date) === true
  }

  day(date: IsoDate): void {
    this.dates.add(date)
  }

  add({ byDate }: Person, date: IsoDate, text: string, place: CellAddress): void {
    this.dates.add(date)
    byDate.set(date, [...(byDate.get(date) ?? []), { text, place }])
  }

  gathered({ layers }: ReadAnswers): Gathered | undefined {
    const known = [...this.dates].sort()
    if (this.people.size === 0 || known.length === 0) return undefined
    const [start, end] = [known[0], known[known.length - 1]]
    const dates = datesOf({ start, end })
    const [questions, notes]: [ReadQuestion[], Set<Text>] = [[], new Set()]
    const nurses = [...this.people.values()].map(({ byDate, ...nurse }) => {
      const chosen = dates.map((date) => {
        const entries = byDate.get(date) ?? []
        const rivals = entries.length > 1 ? distinct(entries, notes) : entries
        if (rivals.length <= 1) return rivals.at(0) ?? entries.at(0)
        if (!layers && questions.length === 0) questions.push(layersQuestion(nurse.name, rivals))
        if (layers === 'both') return { ...rivals[0], text: rivals.map(({ text }) => text).join('+') }
        return rivals.at(layers === 'last' ? -1 : 0)
      })
      return { ...nurse, cells: chosen.map((entry) => entry?.text ?? ''), places: chosen.map((entry) => entry?.place) }
    })
    const missingDays = dates.filter((date) => !this.dates.has(date))
    return { start, days: daysBetween(start, end) + 1, nurses, missingDays, questions, notes: [...notes] }
  }
}

/** What a nurse's several cells for one day say, where that is plain: a start and an end, or a shift and its hours. */
function distinct(entries: readonly Entry[], notes: Set<Text>): Entry[] {
  const filled = entries.filter(
    ({ text }, at) => text !== '' && entries.findIndex((other) => keyOf(other.text) === keyOf(text)) === at,
  )
  const isFigure = ({ text }: Entry): boolean => isCount(text) || isTimeOfDay(text)
  if (filled.length === 2 && filled.every(({ text }) => isTimeOfDay(text))) {
    return [{ ...filled[0], text: `${filled[0].text}-${filled[1].text}` }]
  }
  if (filled.every(isFigure) || !filled.some(isFigure)) return filled
  notes.add(HOURS_LEFT_OUT)
  return filled.filter((entry) => !isFigure(entry))
}

function layersQuestion(nurse: string, rivals: readonly Entry[]): ReadQuestion {
  const [first, last] = [rivals[0].text, rivals[rivals.length - 1].text]
  return {
    about: 'layers',
    text: msg`Some days have two entries for one nurse, such as “${first}” and “${last}” for ${{ nurse: nurse || msg`a line with no name` }}. Which counts?`,
    choices: [
      { label: msg`The first (${first})`, answers: { layers: 'first' } },
      { label: msg`The second (${last})`, answers: { layers: 'last' } },
      { label: msg`Both, as one shift (${first}+${last})`, answers: { layers: 'both' } },
    ],
  }
}
