import { msg, plural, t } from '@lingui/core/macro'
import { useRef, useState, type ClipboardEvent, type ReactElement } from 'react'
import { isEverCredited } from '../../ward/credit'
import { LIMITS } from '../../ward/schema'
import { addGroup, addNurses, commonestHours, isSameName, staffFrom } from '../../ward/staff'
import { useDocument, useEditor } from '../editor-context'
import { ChangeDateBar } from '../forms/change-date-bar'
import '../forms/tables.css'
import { TextButton } from '../forms/text-button'
import { TextField } from '../forms/text-field'
import { useChangeDate } from '../forms/use-change-date'
import { GroupHeading } from './group-heading'
import { nameError } from './name-error'
import { NurseRow } from './nurse-row'
import './nurses.css'
import { PasteDialog } from './paste-dialog'

const byName = new Intl.Collator(undefined, { numeric: true })

export function NursesScreen(): ReactElement {
  const editor = useEditor()
  const nurses = useDocument(({ ward }) => ward.nurses)
  const groups = useDocument(({ ward }) => ward.groups)
  const [pasted, setPasted] = useState<string>()
  const { from, shown } = useChangeDate()
  const start = useDocument(({ ward }) => ward.period.start)
  const isCredited = useDocument(({ ward }) => ward.shifts.some(isEverCredited))
  const [showsLeavers, setShowsLeavers] = useState(false)
  const [asksDays, setAsksDays] = useState(false)
  const showsDays =
    asksDays || nurses.some(({ changes = [], ...own }) => [own, ...changes].some(({ daysPerWeek }) => daysPerWeek))
  const staff = nurses.filter(({ leaves = start }) => leaves >= shown || leaves >= start)
  const leavers = nurses.length - staff.length
  const foot = useRef<HTMLDivElement>(null)

  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text/plain')
    if (!/[\n\t;]|,.*,/.test(text.trim())) return
    event.preventDefault()
    setPasted(text)
  }

  function sort(): void {
    editor.document.edit(msg`the sorting`, (ward) => void ward.nurses.sort((a, b) => byName.compare(a.name, b.name)))
  }

  /** The new row pushes the field down, which must stay in view for the next name. */
  function addNurse(name: string): void {
    editor.document.edit(msg`the new nurse`, (ward) =>
      addNurses(ward, [{ name }], commonestHours(staffFrom(nurses, shown)), from),
    )
    requestAnimationFrame(() => foot.current?.querySelector(':focus')?.scrollIntoView({ block: 'nearest' }))
  }

  function newNurseError(name: string): string | undefined {
    if (nurses.length >= LIMITS.nurses) return t`A ward holds at most ${{ most: LIMITS.nurses }} nurses.`
    const leaver = nurses.find((nurse) => !staff.includes(nurse) && isSameName(nurse.name, name))?.name
    if (leaver)
      return t`${leaver} is among those who have left. Change the last day there, or add something that tells them apart.`
    return name ? nameError(name, 'nurse', nurses) : undefined
  }

  return (
    <main className="screen nurses" aria-label={t`Nurses`}>
      <ChangeDateBar />
      <section className="card">
        <div className="card-title">
          <h2>{t`${plural({ count: staff.length }, { one: '# nurse', other: '# nurses' })}`}</h2>
          <p className="soft">{t`A group is a team, a skill or a grade. Cover and rules can be set for it.`}</p>
          <TextField
            label={t`New group`}
            hideLabel
            placeholder={t`+ New group`}
            value=""
            check={(name) => (name ? nameError(name, 'group', groups) : undefined)}
            onChange={(name) => name && editor.document.edit(msg`the new group`, (ward) => addGroup(ward, name))}
          />
          <TextButton label={t`Sort by name`} disabled={nurses.length < 2} onClick={sort} />
          <TextButton label={t`Paste a list`} onClick={() => setPasted('')} />
        </div>
        <table className="form-table" aria-label={t`Nurses`}>
          <thead>
            <tr>
              <th>
                <span className="unseen">{t`Order`}</span>
              </th>
              <th className="name">{t`Name`}</th>
              <th className="centred">{t`Hours a week`}</th>
              {showsDays && <th className="centred">{t`Days a week`}</th>}
              {groups.map((group) => (
                <GroupHeading key={group.id} group={group} />
              ))}
              <th>{t`Cannot work`}</th>
              <th>{t`First day`}</th>
              <th>{t`Last day`}</th>
              <th className="rest">
                <span className="unseen">{t`Delete`}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {(showsLeavers ? nurses : staff).map((nurse, place) => (
              <NurseRow
                key={nurse.id}
                nurse={nurse}
                index={nurses.indexOf(nurse)}
                place={place}
                showsDays={showsDays}
              />
            ))}
          </tbody>
        </table>
        <div ref={foot} className="new-nurse" onPaste={onPaste}>
          <TextField
            label={t`New nurse`}
            hideLabel
            placeholder={t`+ Type a name and press Enter`}
            value=""
            check={newNurseError}
            onChange={(name) => name && addNurse(name)}
          />
          {isCredited && !showsDays && staff.length > 0 && (
            <TextButton
              label={t`Set days a week`}
              title={t`A day of leave is worth the weekly hours divided by these days: 5, unless you say otherwise.`}
              look="quiet"
              onClick={() => setAsksDays(true)}
            />
          )}
          {leavers > 0 && (
            <TextButton
              label={
                showsLeavers
                  ? t`Hide those who have left`
                  : t`Show ${plural(leavers, { one: '# nurse who has left', other: '# nurses who have left' })}`
              }
              look="quiet"
              onClick={() => setShowsLeavers(!showsLeavers)}
            />
          )}
        </div>
      </section>
      {pasted !== undefined && <PasteDialog pasted={pasted} onClose={() => setPasted(undefined)} />}
    </main>
  )
}
