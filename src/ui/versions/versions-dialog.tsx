import { msg, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import type { Text } from '../../messages/message'
import { isUnbroken, type Versioned } from '../../ward/histories'
import { redating, redatingFault, removingVersion, type HistoryEdit } from '../../ward/history-edits'
import type { Ward } from '../../ward/schema'
import { useDocument, useEditor } from '../editor-context'
import { DateField } from '../forms/date-field'
import { DeleteButton } from '../forms/delete-button'
import { Dialog } from '../forms/dialog'
import { TextButton } from '../forms/text-button'
import './versions.css'

interface Props<Item> {
  readonly title: string
  /** Oldest first. */
  readonly history: readonly Item[]
  readonly wordsOf: (version: Item) => string
  readonly editHistory: (ward: Ward, id: string, edit: HistoryEdit) => void
  readonly onClose: () => void
}

/** The versions of one rule or cover line, whose changes can be moved to another date or removed. */
export function VersionsDialog<Item extends Versioned>(props: Props<Item>): ReactElement {
  const { title, history, wordsOf, editHistory, onClose } = props
  const { document } = useEditor()
  const [afterRemoval, setAfterRemoval] = useState<Ward>()
  const isUndoable = useDocument(({ ward }) => ward === afterRemoval)
  const edit = (label: Text, id: string, how: HistoryEdit): boolean =>
    document.edit(label, (ward) => editHistory(ward, id, how))

  const dateField = (version: Item, side: 'from' | 'until', label: string): ReactElement => (
    <DateField
      label={label}
      hideLabel
      optional
      value={version[side]}
      check={(date) => redatingFault(history, version.id, side, date)}
      onChange={(date) => edit(msg`the change of date`, version.id, redating(version.id, side, date))}
    />
  )

  function remove({ id }: Item): void {
    if (edit(msg`the removal of a change`, id, removingVersion(id))) setAfterRemoval(document.ward)
  }

  return (
    <Dialog title={title} wide onClose={onClose}>
      <p className="soft">{t`An empty date sets no limit. If you move a date, the rosters of the days between are counted again.`}</p>
      <table className="form-table versions" aria-label={t`Versions`}>
        <thead>
          <tr>
            <th>{t`From`}</th>
            <th>{t`Until`}</th>
            <th colSpan={2}>{t`What holds`}</th>
          </tr>
        </thead>
        <tbody>
          {history.map((version, at) => {
            const number = at + 1
            return (
              <tr key={version.id}>
                <td>{dateField(version, 'from', t`First day of version ${number}`)}</td>
                <td className="soft">
                  {isUnbroken(version, history.at(number))
                    ? t`the next change`
                    : dateField(version, 'until', t`Last day of version ${number}`)}
                </td>
                <td className="words">{wordsOf(version)}</td>
                <td>{at > 0 && <DeleteButton name={t`version ${number}`} onClick={() => remove(version)} />}</td>
              </tr>
            )
          })}
        </tbody>
      </table>
      {/* The page's notices and its Undo are out of reach behind a dialog. */}
      <div aria-live="polite">
        {isUndoable && (
          <p className="removed-version">
            {t`The change is removed.`}
            <TextButton label={t`Bring it back`} onClick={() => document.undo()} />
          </p>
        )}
      </div>
    </Dialog>
  )
}
