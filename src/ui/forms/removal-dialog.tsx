import { msg, plural, t } from '@lingui/core/macro'
import { produce } from 'immer'
import { useMemo, type ReactElement, type ReactNode } from 'react'
import type { Text } from '../../messages/message'
import { say } from '../../messages/translator'
import type { Effects } from '../../references/removal'
import { coverName } from '../../rules/phrases'
import { ruleName } from '../../rules/rule-text'
import { historiesOf, type Versioned } from '../../ward/histories'
import type { Ward } from '../../ward/schema'
import { useDocument, useEditor } from '../editor-context'
import { ConfirmDialog } from './confirm-dialog'
import './tables.css'

interface Props {
  readonly name: string
  readonly remove: (draft: Ward) => Effects
  /** Says what becomes of the nurses whom it changes. */
  readonly ofNurses?: (count: number) => string
  readonly onClose: () => void
  readonly children?: ReactNode
}

/** Tries the deletion on a copy of the ward, and lists what it did there. */
export function RemovalDialog({ name, remove, ofNurses, onClose, children }: Props): ReactElement {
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
    editor.document.edit(msg`the deletion of ${name}`, (draft) => void remove(draft))
    editor.notices.tell(msg`${name} is deleted. You can undo this.`)
  }

  return (
    <ConfirmDialog title={t`Delete ${name}?`} confirm={t`Delete`} danger onConfirm={goAhead} onClose={onClose}>
      {lines.length === 0 && <p>{t`Nothing else in the ward is affected.`}</p>}
      {lines.length > 0 && (
        <ul className="effects">
          {lines.map(({ text, names }) => (
            <li key={text}>
              {text}
              {names && (
                <p className="soft" tabIndex={names.length > 5 ? 0 : undefined}>
                  {[...new Set(names.map(say))].join('\n')}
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
  readonly names?: readonly Text[]
}

function linesOf(ward: Ward, effects: Effects, ofNurses: Props['ofNurses']): Line[] {
  const { cells, otherCells, requests, rules, cover, nurses, rotations } = effects
  function effect(affected: number | Text[], words?: (count: number) => string): Line[] {
    const [count, names] = typeof affected === 'number' ? [affected] : [affected.length, affected]
    return count > 0 && words ? [{ text: words(count), names }] : []
  }
  const ruleNames = (ids: string[]): Text[] => among(ward.rules, ids).map((rule) => ruleName(ward, rule))
  const coverNames = (ids: string[]): Text[] => among(ward.cover, ids).map((line) => coverName(ward, line))
  const rotationNames = (ids: string[]): string[] => among(ward.rotations ?? [], ids).map(({ name }) => name)
  const nurseNames = among(ward.nurses, nurses).map(({ name }) => name)
  return [
    effect(cells, (count) => t`${plural(count, { one: '# cell', other: '# cells' })} in this period will be emptied.`),
    effect(
      otherCells,
      (count) => t`${plural(count, { one: '# cell', other: '# cells' })} in other periods will be emptied.`,
    ),
    effect(
      requests.removed,
      (count) => t`${plural(count, { one: '# request', other: '# requests' })} will be deleted.`,
    ),
    effect(
      requests.changed,
      (count) => t`${plural(count, { one: '# request', other: '# requests' })} will no longer name it.`,
    ),
    effect(
      ruleNames(rules.removed),
      (count) => t`${plural(count, { one: '# rule', other: '# rules' })} will be deleted:`,
    ),
    effect(
      ruleNames(rules.changed),
      (count) => t`${plural(count, { one: '# rule', other: '# rules' })} will stay, with this name taken out:`,
    ),
    effect(
      coverNames(cover.removed),
      (count) => t`${plural(count, { one: '# cover line', other: '# cover lines' })} will be deleted:`,
    ),
    effect(
      coverNames(cover.changed),
      (count) => t`${plural(count, { one: '# cover line', other: '# cover lines' })} will no longer count it:`,
    ),
    effect(
      rotationNames(rotations.emptied),
      (count) => t`${plural(count, { one: '# rotation', other: '# rotations' })} will have days off in its place:`,
    ),
    effect(
      rotationNames(rotations.left),
      (count) => t`${plural(count, { one: '# rotation', other: '# rotations' })} will go on without this nurse:`,
    ),
    effect(nurseNames, ofNurses),
  ].flat()
}

/** Several versions of one count once, by the last. */
function among<Item extends Versioned>(items: readonly Item[], ids: readonly string[]): Item[] {
  const wanted = new Set(ids)
  return historiesOf(items).flatMap((history) => history.findLast(({ id }) => wanted.has(id)) ?? [])
}
