import { msg, plural, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { parseNames, type PastedName } from '../../ward/pasted-names'
import { LIMITS } from '../../ward/schema'
import { addNurses, commonestHours, isSameName, staffFrom } from '../../ward/staff'
import { useDocument, useEditor } from '../editor-context'
import { weeklyHours } from '../figures'
import { ConfirmDialog } from '../forms/confirm-dialog'
import { NumberField } from '../forms/number-field'
import { useChangeDate } from '../forms/use-change-date'

interface Props {
  readonly pasted: string
  readonly onClose: () => void
}

/** Shows how the list is read before anyone is added. */
export function PasteDialog({ pasted, onClose }: Props): ReactElement {
  const editor = useEditor()
  const nurses = useDocument(({ ward }) => ward.nurses)
  const { from, shown } = useChangeDate()
  const [text, setText] = useState(pasted)
  const [usualHours, setUsualHours] = useState(() => commonestHours(staffFrom(nurses, shown)))
  const all = parseNames(text)
  const read = all.slice(0, LIMITS.nurses).map((entry) => ({ hoursPerWeek: usualHours, ...entry }))
  const fresh = read.filter(
    ({ name }, index) => ![...nurses, ...read.slice(0, index)].some((other) => isSameName(other.name, name)),
  )
  const isTooMany = Math.max(all.length, nurses.length + fresh.length) > LIMITS.nurses

  return (
    <ConfirmDialog
      title={t`Paste a list of nurses`}
      confirm={
        fresh.length > 0 ? t`Add ${plural({ count: fresh.length }, { one: '# nurse', other: '# nurses' })}` : t`Add`
      }
      disabled={fresh.length === 0 || isTooMany}
      isChanged={text.trim() !== ''}
      onConfirm={() => editor.document.edit(msg`the new nurses`, (ward) => addNurses(ward, fresh, undefined, from))}
      onClose={onClose}
    >
      <div className="pasting">
        <label className="field">
          <span>{t`Names, one a line`}</span>
          <textarea
            autoFocus
            rows={12}
            placeholder={t`Hours a week may follow a name, and then teams or skills. Columns from a spreadsheet do too.`}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </label>
        <ol aria-label={t`Read as`} tabIndex={0}>
          {read.map((entry, index) => (
            <li key={index} className={fresh.includes(entry) ? undefined : 'soft'}>
              {entry.name}{' '}
              <span className="soft">{fresh.includes(entry) ? detailsOf(entry) : t`(already listed)`}</span>
            </li>
          ))}
        </ol>
      </div>
      <NumberField
        label={t`Hours a week, where the list gives none`}
        hours
        optional
        max={168}
        value={usualHours}
        onChange={setUsualHours}
      />
      {isTooMany && (
        <p className="fault" role="alert">
          {t`A ward holds at most ${{ most: LIMITS.nurses }} nurses.`}
        </p>
      )}
    </ConfirmDialog>
  )
}

function detailsOf({ hoursPerWeek, groups = [] }: PastedName): string {
  return [...(hoursPerWeek === undefined ? [] : [t`${{ hours: weeklyHours(hoursPerWeek) }} h`]), ...groups].join(', ')
}
