import type { StoredWard } from '../../storage/summaries'
import { momentWords, periodWords } from '../dates'

/** A damaged record may tell neither. */
export function storedWords({ period, usedAt }: StoredWard): string {
  return [period && periodWords(period), usedAt > 0 && `last used ${momentWords(usedAt)}`].filter(Boolean).join(' · ')
}
