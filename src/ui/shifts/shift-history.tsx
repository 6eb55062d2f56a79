import { msg, plural, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { nameOf } from '../../ward/days'
import type { Dated } from '../../ward/on-date'
import type { Shift } from '../../ward/schema'
import { cellsOutside, setShiftDates } from '../../ward/shift-terms'
import { useEditor } from '../editor-context'
import { DateField } from '../forms/date-field'
import { TermHistory } from '../forms/term-history'
import { dayWords } from '../forms/term-words'

interface Props {
  readonly shift: Shift
  readonly index: number
  /** A second cell is in use whenever its first is. */
  readonly isTail: boolean
}

const COLUMNS = 8

export function ShiftHistory({ shift, index, isTail }: Props): ReactElement {
  const { document } = useEditor()
  const name = nameOf(shift)

  function datesError(change: Dated): string | undefined {
    const { from, until } = { ...shift, ...change }
    if (from && until && until < from) return t`The last day cannot be before the first.`
    const count = cellsOutside(document.ward, shift.code, change).length
    return count > 0
      ? t`${name} stands in ${plural(count, { one: '# cell', other: '# cells' })} beyond that day.`
      : undefined
  }

  const dateField = (edge: keyof Dated, label: string): ReactElement => (
    <DateField
      label={label}
      optional
      value={shift[edge]}
      check={(date) => datesError({ [edge]: date })}
      onChange={(date) =>
        document.edit(msg`the dates of ${{ shift: name }}`, (ward) => setShiftDates(ward, shift.code, { [edge]: date }))
      }
    />
  )

  return (
    <TermHistory
      thing={shift}
      name={name}
      columns={COLUMNS}
      more={isTail ? undefined : inUseWords(shift)}
      onEdit={(recipe) => document.edit(msg`the change to ${name}`, (ward) => recipe(ward.shifts[index]))}
    >
      {!isTail && (
        <div className="field-row">
          {dateField('from', t`First day in use`)}
          {dateField('until', t`Last day in use`)}
        </div>
      )}
    </TermHistory>
  )
}

function inUseWords({ from, until }: Dated): string | undefined {
  const [first, last] = [from && dayWords(from), until && dayWords(until)]
  if (first && last) return t`In use from ${first} until ${last}`
  return first ? t`In use from ${first}` : last && t`In use until ${last}`
}
