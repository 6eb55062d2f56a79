import { publishedWords } from '../../../planning/published-words'
import type { IsoDate } from '../../../ward/calendar'
import { changeAt } from '../../../ward/published'
import type { Standing } from '../standing'

/** One sentence for a cell that differs from the published roster, and none for any other. */
export function changedWords({ ward, published }: Standing, nurse: string, date: IsoDate): string[] {
  const change = published && changeAt(ward, published, nurse, date)
  return change ? [publishedWords(ward, change.was, published.earlier)] : []
}
