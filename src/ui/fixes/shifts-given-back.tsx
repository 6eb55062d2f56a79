import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { dateText } from '../../messages/message'
import { dayText, nurseText } from '../../rules/phrases'
import type { IsoDate } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { isTail } from '../../ward/days'
import { publishedOf } from '../../ward/published'
import type { Ward } from '../../ward/schema'
import { givenBack, type Spell } from '../../ward/sickness'
import { Paragraphs } from '../answers/sentences'

interface Props {
  readonly ward: Ward
  readonly entered: Required<Spell>
  /** The dates that the absence is to have; none when it is to go. */
  readonly kept?: Spell['dates']
}

/** The shifts that a nurse gets back, and who may have been called in for them. */
export function ShiftsGivenBack({ ward, entered, kept }: Props): ReactElement {
  const name = nurseText(ward, [entered.nurse])
  const sentences = givenBack(ward, entered, kept).flatMap(({ date, code }) => {
    if (!code || isTail(ward.shifts, code)) return []
    const [shift, when] = [dayText(ward, [code]), dateText(date)]
    return [
      t`${name} gets back ${shift} on ${when}.`,
      ...replacementsOn(ward, date, code).map((other) => t`${other} keeps ${shift} on ${when} until you change it.`),
    ]
  })
  return <Paragraphs texts={sentences} />
}

function replacementsOn(ward: Ward, date: IsoDate, code: string): string[] {
  const published = publishedOf(ward)
  const isNew = (id: string): boolean =>
    published ? published.codeAt(id, date) !== code : cellAt(ward, id, date).locked === true
  return ward.nurses.filter(({ id }) => cellAt(ward, id, date).code === code && isNew(id)).map(({ name }) => name)
}
