import { t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { refusedIn } from '../../editor/ask-why'
import { capitalised, dateText, listText } from '../../messages/message'
import { say } from '../../messages/translator'
import { dayText } from '../../rules/phrases'
import { cellAt, type CellRef } from '../../ward/cells'
import { DAY_OFF, FREE } from '../../ward/days'
import { offeredShifts } from '../../ward/letters'
import type { Request, Ward } from '../../ward/schema'
import { stretchOf } from '../../ward/stretches'
import { useDocument } from '../editor-context'
import { TextButton } from '../forms/text-button'
import './reasons.css'
import { useFirstOpenDay } from './use-first-open-day'
import { WishAnswer } from './wish-answer'

/** A request of the cell's, or anything else that could stand in it. */
type Want = Request | Pick<Request, 'wants' | 'days'>

/** It begins with the request that was refused, if there is one. Anything else can be tried for the cell. */
export function WhyNot({ cell }: { readonly cell: CellRef }): ReactElement {
  const ward = useDocument((state) => state.ward)
  const [chosen, setChosen] = useState<Want | undefined>(() => refusedIn(ward, cell).at(0))
  const name = ward.nurses.find(({ id }) => id === cell.nurse)?.name ?? ''
  const { code = DAY_OFF } = cellAt(ward, cell.nurse, cell.date)
  const from = useFirstOpenDay()
  const dates = chosen && 'weight' in chosen ? stretchOf(ward, cell, chosen) : [cell.date]
  const [date, until] = [dates[0], dates[dates.length - 1]]
  return (
    <>
      <p>
        <strong>{say(listText([name, dateText(cell.date)], 'comma'))}</strong>
        <br />
        {t`Now: ${{ shift: dayText(ward, [code]) }}. Why not…`}
      </p>
      <div className="wants" role="group" aria-label={t`Why not`}>
        {wantsFor(ward, cell, chosen).map((want) => (
          <TextButton
            key={keyOf(want)}
            label={wantLabel(ward, want)}
            aria-pressed={chosen !== undefined && keyOf(want) === keyOf(chosen)}
            onClick={() => setChosen(want)}
          />
        ))}
      </div>
      {date !== until && <p>{t`This wish is for all of ${{ dates: dateText(date, until) }}.`}</p>}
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
  const byKey = new Map<string, Want>()
  for (const want of [...refused, ...others, ...(chosen ? [chosen] : [])]) {
    if (!byKey.has(keyOf(want))) byKey.set(keyOf(want), want)
  }
  return [...byKey.values()]
}

/** To the planner, a free day and a day off are the same wish. */
function keyOf({ wants, days }: Want): string {
  return JSON.stringify([wants, days.map((day) => (day === FREE ? DAY_OFF : day))])
}

function wantLabel(ward: Ward, { wants, days }: Want): string {
  const isDayOff = days.length === 1 && (days[0] === FREE || days[0] === DAY_OFF)
  if (wants === 'not') return t`Anything but ${{ shifts: dayText(ward, isDayOff ? [DAY_OFF] : days) }}`
  return isDayOff ? t`Day off` : say(capitalised(dayText(ward, days)))
}
