import { msg, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { absenceMark, holdsAbsences, rosteredNurses } from '../../formats/exports/exported-roster'
import { notesOf } from '../../formats/exports/notes'
import { usualSeparator } from '../../formats/exports/separators'
import { say } from '../../messages/translator'
import { useDocument, useEditor, useSolve } from '../editor-context'
import { Checkbox } from '../forms/checkbox'
import { ConfirmDialog } from '../forms/confirm-dialog'
import { Select } from '../forms/select'
import { downloadCalendars, downloadCsv, downloadWorkbook } from './downloads'
import { print } from './print-job'
import { SeparatorSelect } from './separator-select'

const KINDS = {
  wall: {
    title: msg`Print the roster`,
    confirm: msg`Print`,
    about: msg`For a PDF, choose “Save as PDF” as the printer.`,
  },
  slips: {
    title: msg`Print slips`,
    confirm: msg`Print`,
    about: msg`Each nurse gets a small calendar of their own shifts, to cut out.`,
  },
  workbook: {
    title: msg`Excel workbook`,
    confirm: msg`Download`,
    about: msg`It looks like the grid, and is set to print.`,
  },
  csv: { title: msg`CSV file`, confirm: msg`Download`, about: msg`If Excel shows it all in one column, choose tabs.` },
  calendars: {
    title: msg`Calendar files`,
    confirm: msg`Download`,
    about: msg`Each file holds one nurse’s shifts and absences, by name. After a change, send a new one. Some calendars, such as Outlook, do not update the days that they have, so those must be deleted first.`,
  },
} as const

export type ExportKind = keyof typeof KINDS

interface Props {
  readonly kind: ExportKind
  readonly onClose: () => void
}

const EVERYONE = ''

/** What is private is asked for each time, so that it never reaches the wall by habit. */
export function ExportDialog({ kind, onClose }: Props): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const isFaulty = useDocument(({ report }) => report.hard > 0)
  const isSolving = useSolve(({ running }) => running)
  const [absences, setAbsences] = useState(false)
  const [penalties, setPenalties] = useState(false)
  const [notes, setNotes] = useState(false)
  const [separator, setSeparator] = useState(() => usualSeparator())
  const [whose, setWhose] = useState(EVERYONE)
  const nurses = rosteredNurses(ward)
  const nurse = nurses.find(({ id }) => id === whose)
  const { title, confirm, about } = KINDS[kind]
  const isSheet = kind === 'workbook' || kind === 'csv'
  const { letter } = absenceMark(ward)

  function run(): void {
    if (kind === 'workbook') downloadWorkbook(editor, { absences, penalties, notes })
    else if (kind === 'csv') downloadCsv(editor, separator, { absences })
    else if (kind === 'calendars') downloadCalendars(editor, nurse)
    else print(editor, { pages: kind, nurse: nurse?.id, absences, penalties, notes })
  }

  return (
    <ConfirmDialog
      title={say(title)}
      confirm={say(confirm)}
      onConfirm={run}
      onClose={onClose}
      disabled={nurses.length === 0}
    >
      <p>{nurses.length === 0 ? t`This period has no nurses yet. Add them under Nurses.` : say(about)}</p>
      {(kind === 'slips' || kind === 'calendars') && (
        <Select
          label={t`For`}
          options={[
            [EVERYONE, kind === 'slips' ? t`Everyone` : t`Everyone, in one zip file`],
            ...nurses.map(({ id, name }) => [id, name] as const),
          ]}
          value={whose}
          onChange={setWhose}
        />
      )}
      {kind === 'csv' && <SeparatorSelect value={separator} onChange={setSeparator} />}
      {kind !== 'calendars' && holdsAbsences(ward) && (
        <div>
          <Checkbox label={t`Show the kind of each absence`} value={absences} onChange={setAbsences} />
          <p className="soft">
            {absences
              ? t`Whoever sees it can tell leave from sickness.`
              : t`Leave and sickness show as “${letter}”, so nobody sees why.`}
            {isSheet && !absences && <> {t`Tick this if you will open the file in Wardroster again.`}</>}
          </p>
        </div>
      )}
      {(kind === 'wall' || kind === 'workbook') && (
        <Checkbox label={t`Show each nurse’s penalty`} value={penalties} onChange={setPenalties} />
      )}
      {(kind === 'wall' || kind === 'workbook') && notesOf(ward, nurses).length > 0 && (
        <Checkbox label={t`Add a list of the notes and the times really worked`} value={notes} onChange={setNotes} />
      )}
      {!isSecureContext && (kind === 'workbook' || kind === 'calendars') && (
        <p className="soft">
          {t`This page’s address begins with http://, so Chrome and Edge hold the file back as “insecure”. It is made on this computer: choose “Keep” in the browser’s list of downloads.`}
        </p>
      )}
      {isSolving && <p className="fault">{t`The solver is still running, so this roster may yet change.`}</p>}
      {!isSolving && isFaulty && (
        <p className="fault">{t`This roster still breaks a must rule or leaves a shift unfilled.`}</p>
      )}
    </ConfirmDialog>
  )
}
