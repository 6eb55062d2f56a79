import { numberOf } from '../../ward/published'
import type { Version, Ward } from '../../ward/schema'
import { momentWords, periodWords } from '../dates'

/** "version 2", with its own period where that is not the open one. */
export function versionWords(ward: Ward, version: Version): string {
  const { start, end } = version.period
  const isOpen = start === ward.period.start && end === ward.period.end
  return `version ${numberOf(ward, version)}${isOpen ? '' : ` of ${periodWords(version.period)}`}`
}

/** When it was published, on the ward's clock. */
export function publishedAtWords({ timeZone }: Ward, { at }: Version): string {
  return momentWords(Date.parse(at), timeZone)
}
