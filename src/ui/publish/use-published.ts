import { useMemo } from 'react'
import { useStore } from 'zustand'
import { comparison } from '../../editor/publishing'
import { numberOf, publishedOf, type Published } from '../../ward/published'
import { useDocument, useEditor } from '../editor-context'

export interface Compared extends Published {
  /** The number of its version, when that is not the latest. */
  readonly earlier?: number
}

/** What the roster is compared with. It stays the same object while cells are edited. */
export function usePublished(): Compared | undefined {
  const editor = useEditor()
  const period = useDocument(({ ward }) => ward.period)
  const published = useDocument(({ ward }) => ward.published)
  const { earlier } = useStore(editor.extension(comparison))
  return useMemo(() => {
    const found = publishedOf({ period, published }, earlier)
    return found && { ...found, earlier: earlier && numberOf({ period, published }, earlier) }
  }, [period, published, earlier])
}
