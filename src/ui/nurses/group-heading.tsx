import { msg, plural, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { removeGroup } from '../../references/removal'
import { addDays, type IsoDate } from '../../ward/calendar'
import { endGroup, hadMembersBefore, setMembership } from '../../ward/membership'
import type { Ward } from '../../ward/schema'
import { renameGroup, staffFrom } from '../../ward/staff'
import { useDocument, useEditor } from '../editor-context'
import { Checkbox } from '../forms/checkbox'
import { Dialog } from '../forms/dialog'
import { EndInstead } from '../forms/end-instead'
import { RemovalDialog } from '../forms/removal-dialog'
import { TextButton } from '../forms/text-button'
import { TextField } from '../forms/text-field'
import { useChangeDate } from '../forms/use-change-date'
import { focusRefusedField } from '../shell/refused-field'
import { nameError } from './name-error'

/** The head of a group's column: its name, which opens it, and a tick for everyone. */
export function GroupHeading({ group: { id, name } }: { readonly group: Ward['groups'][number] }): ReactElement {
  const editor = useEditor()
  const when = useChangeDate()
  const nurses = staffFrom(
    useDocument(({ ward }) => ward.nurses),
    when.shown,
  )
  const groups = useDocument(({ ward }) => ward.groups)
  const [dialog, setDialog] = useState<'rename' | 'delete'>()
  const close = (): void => setDialog(undefined)
  const members = nurses.filter((nurse) => nurse.groups.includes(id)).length

  function tickAll(isIn: boolean): void {
    const everyone = nurses.map((nurse) => nurse.id)
    editor.document.edit(msg`the change to ${name}`, (ward) => setMembership(ward, id, everyone, isIn, when))
  }

  function end(until: IsoDate): void {
    editor.document.edit(msg`the change to ${name}`, (ward) => endGroup(ward, id, until))
    close()
  }

  const actions = (
    <>
      <TextButton label={t`Delete group`} onClick={() => setDialog('delete')} />
      <TextButton
        label={t`Done`}
        look="main"
        onClick={({ currentTarget }) => focusRefusedField(currentTarget.closest('.dialog')) || close()}
      />
    </>
  )

  return (
    <th className="member">
      <button
        type="button"
        className="group-name"
        aria-label={t`Rename or delete ${name}`}
        title={t`Rename or delete ${name}`}
        onClick={() => setDialog('rename')}
      >
        {name} <span className="soft">({members})</span>
      </button>
      <Checkbox
        label={t`Everyone in ${name}`}
        hideLabel
        value={members > 0 && members === nurses.length}
        onChange={tickAll}
      />
      {dialog === 'rename' && (
        <Dialog title={name} onClose={close} actions={actions}>
          <TextField
            label={t`Name of the group`}
            value={name}
            check={(typed) => nameError(typed, 'group', groups, id)}
            onChange={(typed) =>
              editor.document.edit(msg`the new name of ${name}`, (ward) => renameGroup(ward, id, typed))
            }
          />
        </Dialog>
      )}
      {dialog === 'delete' && (
        <RemovalDialog
          name={name}
          remove={(ward) => removeGroup(ward, id)}
          ofNurses={(count) =>
            t`${plural(count, { one: '# nurse', other: '# nurses' })} will stay in the ward, without this group:`
          }
          onClose={close}
        >
          {when.hasPast && hadMembersBefore(editor.document.ward, id, when.shown) && (
            <EndInstead
              about={t`If the group has ended, give a last day instead. Its nurses leave it then, its cover ends, and the earlier rosters stay as they were.`}
              confirm={t`Keep it, with this last day`}
              offered={addDays(when.shown, -1)}
              onEnd={end}
            />
          )}
        </RemovalDialog>
      )}
    </th>
  )
}
