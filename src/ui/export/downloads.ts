// Each export as a download. The library that writes it loads only then.
import type { Editor } from '../../editor/editor'
import { periodFileName } from '../../formats/exports/file-names'
import type { Separator } from '../../formats/exports/separators'
import type { WallOptions } from '../../formats/exports/wall'
import type { Nurse, Ward } from '../../ward/schema'

const TYPES = {
  '.xlsx': 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  '.csv': 'text/csv',
  '.ics': 'text/calendar',
  '.zip': 'application/zip',
  '.roster': 'application/octet-stream',
} as const

export function downloadWorkbook(editor: Editor, options: WallOptions): void {
  void save(editor, '', '.xlsx', async (ward) =>
    (await import('../../formats/exports/workbook')).rosterWorkbook(ward, options),
  )
}

export function downloadRequestSheet(editor: Editor): void {
  void save(editor, ' requests', '.xlsx', async (ward) =>
    (await import('../../formats/exports/workbook')).requestWorkbook(ward),
  )
}

export function downloadCsv(editor: Editor, separator: Separator, options: WallOptions): void {
  void save(editor, '', '.csv', async (ward) =>
    (await import('../../formats/exports/csv')).rosterCsv(ward, separator, options),
  )
}

/** Everyone's, without a nurse. */
export function downloadCalendars(editor: Editor, nurse?: Nurse): void {
  const write = async (ward: Ward): Promise<Uint8Array<ArrayBuffer>> => {
    const { nurseCalendar, calendarZip } = await import('../../formats/exports/calendar')
    return nurse ? nurseCalendar(ward, nurse, new Date()) : calendarZip(ward, new Date())
  }
  void (nurse ? save(editor, '', '.ics', write, nurse.name) : save(editor, ' calendars', '.zip', write))
}

export function downloadRosterFile(editor: Editor): void {
  void save(editor, '', '.roster', async (ward) => (await import('../../formats/exports/roster-file')).rosterFile(ward))
}

async function save(
  editor: Editor,
  what: string,
  extension: keyof typeof TYPES,
  write: (ward: Ward) => Promise<Uint8Array<ArrayBuffer>>,
  whose?: string,
): Promise<void> {
  const { ward } = editor.document.state
  const name = periodFileName(ward, what + extension, whose)
  try {
    editor.page.download(name, new Blob([await write(ward)], { type: TYPES[extension] }))
    // Of these, Chromium lets only CSV through from plain HTTP. The page is not told what became of a download.
    if (!isSecureContext && extension !== '.csv') {
      editor.notices.tell(
        `If the browser holds “${name}” back as insecure, choose “Keep” in its list of downloads. It asks because this page’s address begins with http://.`,
      )
    }
  } catch (error) {
    console.error(error)
    editor.notices.warn(`“${name}” could not be made. Your ward is unchanged. Reload the page, and try again.`)
  }
}
