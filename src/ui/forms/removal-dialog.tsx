import { produce } from 'immer'
import { useMemo, type ReactElement, type ReactNode } from 'react'
import type { Effects } from '../../references/removal'
import { coverName } from '../../rules/cover-limits'
import { ruleName } from '../../rules/rule'
import { plural } from '../../rules/words'
import type { Ward } from '../../ward/schema'
import { useDocument, useEditor } from '../editor-context'
import { ConfirmDialog } from './confirm-dialog'
import './tables.css'

interface Props {
  readonly name: string
  readonly remove: (draft: Ward) => Effects
  /** What becomes of the nurses that it names, after "3 nurses": "will no longer be in it". */
  readonly ofNurses?: string
  readonly onClose: () => void
  readonly children?: ReactNode
}

/** Tries the deletion on a copy of the ward, and lists what it did there. */
export function RemovalDialog({ name, remove, ofNurses = '', onClose, children }: Props): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const lines = useMemo(() => {
    let found: Line[] = []
    produce(ward, (draft) => {
      found = linesOf(ward, remove(draft), ofNurses)
    })
    return found
  }, [ward, remove, ofNurses])

  function goAhead(): void {
    editor.document.edit(`the deletion of ${name}`, (draft) => void remove(draft))
    editor.notices.tell(`${name} is deleted. You can undo this.`)
  }

  return (
    <ConfirmDialog title={`Delete ${name}?`} confirm="Delete" danger onConfirm={goAhead} onClose={onClose}>
      {lines.length === 0 && <p>Nothing else in the ward is affected.</p>}
      {lines.length > 0 && (
        <ul className="effects">
          {lines.map(({ text, names }) => (
            <li key={text}>
              {text}
              {names && (
                <p className="soft" tabIndex={names.length > 5 ? 0 : undefined}>
                  {[...new Set(names)].join('\n')}
                </p>
              )}
            </li>
          ))}
        </ul>
      )}
      {children}
    </ConfirmDialog>
  )
}

interface Line {
  readonly text: string
  readonly names?: readonly string[]
}

function linesOf(ward: Ward, effects: Effects, ofNurses: string): Line[] {
  const { cells, otherCells, requests, rules, cover, nurses, rotations } = effects
  const counted = (count: number, noun: string, fate: string): Line[] =>
    count > 0 ? [{ text: `${plural(count, noun)} ${fate}.` }] : []
  const named = (names: string[], noun: string, fate: string): Line[] =>
    names.length > 0 ? [{ text: `${plural(names.length, noun)} ${fate}:`, names }] : []
  const ruleNames = (ids: string[]): string[] => among(ward.rules, ids).map((rule) => ruleName(ward, rule))
  const coverNames = (ids: string[]): string[] => among(ward.cover, ids).map((line) => coverName(ward, line))
  const rotationNames = (ids: string[]): string[] => among(ward.rotations ?? [], ids).map(({ name }) => name)
  const nurseNames = among(ward.nurses, nurses).map(({ name }) => name)
  return [
    ...counted(cells, 'cell', 'in this period will be emptied'),
    ...counted(otherCells, 'cell', 'in other periods will be emptied'),
    ...counted(requests.removed, 'request', 'will be deleted'),
    ...counted(requests.changed, 'request', 'will no longer name it'),
    ...named(ruleNames(rules.removed), 'rule', 'will be deleted'),
    ...named(ruleNames(rules.changed), 'rule', 'will stay, with this name taken out'),
    ...named(coverNames(cover.removed), 'cover line', 'will be deleted'),
    ...named(coverNames(cover.changed), 'cover line', 'will no longer count it'),
    ...named(rotationNames(rotations.emptied), 'rotation', 'will have days off in its place'),
    ...named(rotationNames(rotations.left), 'rotation', 'will go on without her'),
    ...named(nurseNames, 'nurse', ofNurses),
  ]
}

function among<Item extends { readonly id: string }>(items: readonly Item[], ids: readonly string[]): Item[] {
  const wanted = new Set(ids)
  return items.filter(({ id }) => wanted.has(id))
}
