import { useMemo } from 'react'
import { useDocument } from '../../editor/document'
import { useComparison } from '../../editor/publishing'
import { numberOf, publishedOf, type Published } from '../../ward/published'

export interface Compared extends Published {
  /** The number of its version, when that is not the latest. */
  readonly earlier?: number
}

/** What the roster is compared with. It stays the same object while she edits cells. */
export function usePublished(): Compared | undefined {
  const period = useDocument(({ ward }) => ward.period)
  const published = useDocument(({ ward }) => ward.published)
  const { earlier } = useComparison()
  return useMemo(() => {
    const found = publishedOf({ period, published }, earlier)
    return found && { ...found, earlier: earlier && numberOf({ period, published }, earlier) }
  }, [period, published, earlier])
}
