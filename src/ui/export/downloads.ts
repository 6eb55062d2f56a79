// Each export as a download. The library that writes it loads only then.
import { msg, t } from '@lingui/core/macro'
import type { Editor } from '../../editor/editor'
import type { ExportOptions } from '../../formats/exports/exported-roster'
import { periodFileName, type NameParts } from '../../formats/exports/file-names'
import type { Separator } from '../../formats/exports/separators'
import type { Period } from '../../ward/calendar'
import type { Nurse, Ward } from '../../ward/schema'

type Write = (ward: Ward) => Promise<Uint8Array<ArrayBuffer>>

const TYPES = {
  '.xlsx': 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  '.csv': 'text/csv',
  '.ics': 'text/calendar',
  '.zip': 'application/zip',
  '.roster': 'application/octet-stream',
} as const

export function downloadWorkbook(editor: Editor, options: ExportOptions): void {
  void save(editor, '.xlsx', async (ward) =>
    (await import('../../formats/exports/workbook')).rosterWorkbook(ward, options),
  )
}

export function downloadRequestSheet(editor: Editor): void {
  const write: Write = async (ward) => (await import('../../formats/exports/workbook')).requestWorkbook(ward)
  void save(editor, '.xlsx', write, { content: t`requests` })
}

export function downloadCsv(editor: Editor, separator: Separator, options: ExportOptions): void {
  const write: Write = async (ward) => (await import('../../formats/exports/csv')).rosterCsv(ward, separator, options)
  void save(editor, '.csv', write)
}

/** A workbook, or with a separator a CSV file. */
export function downloadPayroll(editor: Editor, period: Period, separator?: Separator): void {
  const write: Write = async (ward) => {
    const { payrollCsv, payrollWorkbook } = await import('../../formats/exports/payroll')
    return separator ? payrollCsv(ward, period, separator) : payrollWorkbook(ward, period)
  }
  void save(editor, separator ? '.csv' : '.xlsx', write, {
    start: period.start,
    content: t`to ${{ date: period.end }} hours`,
  })
}

/** Everyone's, without a nurse. */
export function downloadCalendars(editor: Editor, nurse?: Nurse): void {
  const write: Write = async (ward) => {
    const { nurseCalendar, calendarZip } = await import('../../formats/exports/calendar')
    return nurse ? nurseCalendar(ward, nurse, new Date()) : calendarZip(ward, new Date())
  }
  if (nurse) void save(editor, '.ics', write, { whose: nurse.name })
  else void save(editor, '.zip', write, { content: t`calendars` })
}

export function downloadRosterFile(editor: Editor): void {
  void save(editor, '.roster', async (ward) => (await import('../../formats/exports/roster-file')).rosterFile(ward))
}

async function save(editor: Editor, extension: keyof typeof TYPES, write: Write, parts?: NameParts): Promise<void> {
  const { ward } = editor.document.state
  const name = periodFileName(ward, extension, parts)
  try {
    editor.page.download(name, new Blob([await write(ward)], { type: TYPES[extension] }))
    // Of these, Chromium lets only CSV through from plain HTTP. The page is not told what became of a download.
    if (!isSecureContext && extension !== '.csv') {
      editor.notices.tell(
        msg`If the browser holds “${name}” back as insecure, choose “Keep” in its list of downloads. It asks because this page’s address begins with http://.`,
      )
    }
  } catch (error) {
    console.error(error)
    editor.notices.warn(msg`“${name}” could not be made. Your ward is unchanged. Reload the page, and try again.`)
  }
}
