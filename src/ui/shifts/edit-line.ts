import { edit } from '../../editor/document'
import type { CoverLine } from '../../ward/schema'

export function editLine({ id }: CoverLine, recipe: (line: CoverLine) => void): boolean {
  return edit('the change of cover', (ward) => {
    const line = ward.cover.find((candidate) => candidate.id === id)
    if (line) recipe(line)
  })
}
