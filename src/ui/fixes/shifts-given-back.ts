import { t } from '@lingui/core/macro'
import { dateText } from '../../messages/message'
import { dayText, nurseText } from '../../rules/phrases'
import type { IsoDate } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { isTail } from '../../ward/days'
import { publishedOf, versionsOf } from '../../ward/published'
import type { Ward } from '../../ward/schema'
import { givenBack, type Spell } from '../../ward/sickness'

/** The shifts that a nurse gets back, and who may have been called in for them. `kept` is what stays of the absence. */
export function givenBackSentences(ward: Ward, entered: Required<Spell>, kept?: Spell['dates']): string[] {
  const name = nurseText(ward, [entered.nurse])
  return givenBack(ward, entered, kept).flatMap(({ date, code }) => {
    if (!code || isTail(ward.shifts, code)) return []
    const [shift, when] = [dayText(ward, [code]), dateText(date)]
    return [
      t`${name} gets back ${shift} on ${when}.`,
      ...replacementsOn(ward, date, code).map((other) => t`${other} keeps ${shift} on ${when} until you change it.`),
    ]
  })
}

/** Those who have the shift, but did not in some version or were given it by hand. It may have been published since. */
function replacementsOn(ward: Ward, date: IsoDate, code: string): string[] {
  const versions = versionsOf(ward).map((version) => publishedOf(ward, version))
  const isNew = (id: string): boolean =>
    versions.length > 0
      ? versions.some((version) => (version?.codeAt(id, date) ?? code) !== code)
      : cellAt(ward, id, date).locked === true
  return ward.nurses.filter(({ id }) => cellAt(ward, id, date).code === code && isNew(id)).map(({ name }) => name)
}
