import { t } from '@lingui/core/macro'
import { useState, type ReactElement, type ReactNode } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { addDays, type IsoDate } from '../../ward/calendar'
import { moveChange, removeChange } from '../../ward/changes'
import type { Nurse, Shift } from '../../ward/schema'
import { useDocument } from '../editor-context'
import { DateField } from './date-field'
import { Dialog } from './dialog'
import './term-history.css'
import { dayWords, historyWords, termWords, type Names } from './term-words'
import { TextButton } from './text-button'

interface Props {
  readonly thing: Nurse | Shift
  readonly name: string
  /** How many columns the table has. */
  readonly columns: number
  /** What else there is to say of its dates, and the fields for that. */
  readonly more?: string
  readonly children?: ReactNode
  readonly onEdit: (recipe: (draft: Nurse | Shift) => void) => void
}

/** The line under a nurse's or a shift's row. One that never changed has none. */
export function TermHistory({ thing, name, columns, more, children, onEdit }: Props): ReactElement {
  const names = useDocument(useShallow(({ ward: { groups, shifts } }): Names => ({ groups, shifts })))
  const start = useDocument(({ ward }) => ward.period.start)
  const [isOpen, setOpen] = useState(false)
  const words = [more, ...historyWords(thing, start, names)].filter(Boolean).join(' · ')
  return (
    <>
      {words && (
        <tr className="term-history">
          <td />
          <td colSpan={columns - 1}>
            <span className="soft">{words}</span>{' '}
            <button type="button" aria-label={t`History of ${name}`} onClick={() => setOpen(true)}>
              {t`History`}
            </button>
          </td>
        </tr>
      )}
      {isOpen && (
        <Dialog title={t`History of ${name}`} onClose={() => setOpen(false)}>
          {children}
          <ChangeList thing={thing} names={names} onEdit={onEdit} />
        </Dialog>
      )}
    </>
  )
}

function ChangeList({
  thing,
  names,
  onEdit,
}: Pick<Props, 'thing' | 'onEdit'> & { readonly names: Names }): ReactElement {
  const { changes = [] } = thing
  if (changes.length === 0) return <p className="soft">{t`It has no changes from a date.`}</p>
  const first = 'code' in thing ? thing.from : thing.joins

  function dateError(from: IsoDate, to = from): string | undefined {
    if (to === from) return undefined
    if (first && to <= first) return t`A change has to come after the first day, ${{ date: dayWords(first) }}.`
    return changes.some((other) => other.from === to)
      ? t`Another change already applies from ${{ date: dayWords(to) }}.`
      : undefined
  }

  return (
    <>
      <ul className="term-changes">
        <li>
          <span className="soft">{t`At first`}</span>
          <span>{termWords(thing, changes, addDays(changes[0].from, -1), names)}</span>
        </li>
        {changes.map((change, index) => {
          const { from } = change
          const terms = termWords(thing, [change], from, names)
          return (
            // A new date must not take the focus away.
            <li key={index}>
              <DateField
                label={t`First day of: ${terms}`}
                hideLabel
                value={from}
                check={(to) => dateError(from, to)}
                onChange={(to = from) => to !== from && onEdit((draft) => moveChange(draft, from, to))}
              />
              <span>{terms}</span>
              <TextButton
                label={t`Remove`}
                aria-label={t`Remove the change from ${{ date: dayWords(from) }}`}
                onClick={() => onEdit((draft) => removeChange(draft, from))}
              />
            </li>
          )
        })}
      </ul>
      <p className="soft">{t`Moving or removing a change also changes how the rosters on those days are counted.`}</p>
    </>
  )
}
