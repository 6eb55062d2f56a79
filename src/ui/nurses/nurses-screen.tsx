import { useRef, useState, type ClipboardEvent, type ReactElement } from 'react'
import { plural } from '../../rules/words'
import { LIMITS } from '../../ward/schema'
import { addGroup, addNurses, commonestHours } from '../../ward/staff'
import { useDocument, useEditor } from '../editor-context'
import '../forms/tables.css'
import { TextField } from '../forms/text-field'
import { GroupHeading } from './group-heading'
import { nameFault } from './name-fault'
import { NurseRow } from './nurse-row'
import './nurses.css'
import { PasteDialog } from './paste-dialog'

const byName = new Intl.Collator(undefined, { numeric: true })

export function NursesScreen(): ReactElement {
  const editor = useEditor()
  const nurses = useDocument(({ ward }) => ward.nurses)
  const groups = useDocument(({ ward }) => ward.groups)
  const [pasted, setPasted] = useState<string>()
  const foot = useRef<HTMLDivElement>(null)

  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text/plain')
    if (!/[\n\t;]|,.*,/.test(text.trim())) return
    event.preventDefault()
    setPasted(text)
  }

  function sort(): void {
    editor.document.edit('the sorting', (ward) => void ward.nurses.sort((a, b) => byName.compare(a.name, b.name)))
  }

  /** Her row pushes the field down, which must stay in view for the next name. */
  function addNurse(name: string): void {
    editor.document.edit('the new nurse', (ward) => addNurses(ward, [{ name }], commonestHours(nurses)))
    requestAnimationFrame(() => foot.current?.querySelector(':focus')?.scrollIntoView({ block: 'nearest' }))
  }

  function newNurseFault(name: string): string | undefined {
    if (nurses.length >= LIMITS.nurses) return `A ward holds at most ${LIMITS.nurses} nurses.`
    return name ? nameFault(name, 'nurse', nurses) : undefined
  }

  return (
    <main className="screen nurses" aria-label="Nurses">
      <section className="card">
        <div className="card-title">
          <h2>{plural(nurses.length, 'nurse')}</h2>
          <p className="soft">A group is a team, a skill or a grade. Cover and rules can be set for it.</p>
          <TextField
            label="New group"
            hideLabel
            placeholder="+ New group"
            value=""
            check={(name) => (name ? nameFault(name, 'group', groups) : undefined)}
            onChange={(name) => name && editor.document.edit('the new group', (ward) => addGroup(ward, name))}
          />
          <button type="button" className="button" disabled={nurses.length < 2} onClick={sort}>
            Sort by name
          </button>
          <button type="button" className="button" onClick={() => setPasted('')}>
            Paste a list
          </button>
        </div>
        <table className="form-table" aria-label="Nurses">
          <thead>
            <tr>
              <th>
                <span className="unseen">Order</span>
              </th>
              <th className="name">Name</th>
              <th className="centred">Hours a week</th>
              {groups.map((group) => (
                <GroupHeading key={group.id} group={group} />
              ))}
              <th>Cannot work</th>
              <th>First day</th>
              <th>Last day</th>
              <th className="rest">
                <span className="unseen">Delete</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {nurses.map((nurse, index) => (
              <NurseRow key={nurse.id} nurse={nurse} index={index} />
            ))}
          </tbody>
        </table>
        <div ref={foot} className="new-nurse" onPaste={onPaste}>
          <TextField
            label="New nurse"
            hideLabel
            placeholder="+ Type a name and press Enter"
            value=""
            check={newNurseFault}
            onChange={(name) => name && addNurse(name)}
          />
        </div>
      </section>
      {pasted !== undefined && <PasteDialog pasted={pasted} onClose={() => setPasted(undefined)} />}
    </main>
  )
}
