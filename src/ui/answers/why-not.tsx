import { useState, type ReactElement } from 'react'
import { refusedIn } from '../../editor/ask-why'
import { dateWords, dayWords, sentenceCase } from '../../rules/words'
import { cellAt, type CellRef } from '../../ward/cells'
import { DAY_OFF, FREE } from '../../ward/days'
import { offeredShifts } from '../../ward/letters'
import type { Request, Ward } from '../../ward/schema'
import { stretchOf } from '../../ward/stretches'
import { useDocument } from '../editor-context'
import './reasons.css'
import { useFirstOpenDay } from './use-first-open-day'
import { WishAnswer } from './wish-answer'

/** A request of the cell's, or anything else that could stand in it. */
type Want = Request | Pick<Request, 'wants' | 'days'>

/** It begins with the request that was refused, if there is one. Anything else can be tried for the cell. */
export function WhyNot({ cell }: { readonly cell: CellRef }): ReactElement {
  const ward = useDocument((state) => state.ward)
  const [chosen, setChosen] = useState<Want | undefined>(() => refusedIn(ward, cell).at(0))
  const name = ward.nurses.find(({ id }) => id === cell.nurse)?.name
  const { code = DAY_OFF } = cellAt(ward, cell.nurse, cell.date)
  const from = useFirstOpenDay()
  const dates = chosen && 'weight' in chosen ? stretchOf(ward, cell, chosen) : [cell.date]
  const [date, until] = [dates[0], dates[dates.length - 1]]
  return (
    <>
      <p>
        <strong>
          {name}, {dateWords(cell.date, cell.date)}
        </strong>
        <br />
        Now: {dayWords(ward, [code])}. Why not…
      </p>
      <div className="wants" role="group" aria-label="Why not">
        {wantsFor(ward, cell, chosen).map((want) => (
          <button
            key={keyOf(want)}
            type="button"
            className="button"
            aria-pressed={chosen !== undefined && keyOf(want) === keyOf(chosen)}
            onClick={() => setChosen(want)}
          >
            {wantWords(ward, want)}
          </button>
        ))}
      </div>
      {date !== until && <p>This wish is for all of {dateWords(date, until)}.</p>}
      {chosen && <WishAnswer wish={{ nurse: cell.nurse, date, until, wants: chosen.wants, days: chosen.days, from }} />}
    </>
  )
}

function wantsFor(ward: Ward, cell: CellRef, chosen?: Want): Want[] {
  const { code = DAY_OFF } = cellAt(ward, cell.nurse, cell.date)
  const handedOut = offeredShifts(ward).filter(({ kind, byHand }) => kind === 'shift' && !byHand)
  const others = [...handedOut.map((shift) => shift.code), DAY_OFF]
    .filter((other) => other !== code)
    .map((other): Want => ({ wants: 'this', days: [other] }))
  const refused = refusedIn(ward, cell)
  const byWords = new Map<string, Want>()
  for (const want of [...refused, ...others, ...(chosen ? [chosen] : [])]) {
    if (!byWords.has(keyOf(want))) byWords.set(keyOf(want), want)
  }
  return [...byWords.values()]
}

/** To her, a free day and a day off are the same wish. */
function keyOf({ wants, days }: Want): string {
  return JSON.stringify([wants, days.map((day) => (day === FREE ? DAY_OFF : day))])
}

function wantWords(ward: Ward, { wants, days }: Want): string {
  const isDayOff = days.length === 1 && (days[0] === FREE || days[0] === DAY_OFF)
  if (wants === 'not') return `Anything but ${isDayOff ? 'a day off' : dayWords(ward, days)}`
  return isDayOff ? 'Day off' : sentenceCase(ward, dayWords(ward, days))
}
