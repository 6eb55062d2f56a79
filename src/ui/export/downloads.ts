// Each export as a download. The library that writes it loads only then.
import { useDocument } from '../../editor/document'
import { download } from '../../editor/files'
import { tell, warn } from '../../editor/notices'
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

export function downloadWorkbook(options: WallOptions): void {
  void save('', '.xlsx', async (ward) => (await import('../../formats/exports/workbook')).rosterWorkbook(ward, options))
}

export function downloadRequestSheet(): void {
  void save(' requests', '.xlsx', async (ward) =>
    (await import('../../formats/exports/workbook')).requestWorkbook(ward),
  )
}

export function downloadCsv(separator: Separator, options: WallOptions): void {
  void save('', '.csv', async (ward) => (await import('../../formats/exports/csv')).rosterCsv(ward, separator, options))
}

/** Everyone's, without a nurse. */
export function downloadCalendars(nurse?: Nurse): void {
  const write = async (ward: Ward): Promise<Uint8Array<ArrayBuffer>> => {
    const { nurseCalendar, calendarZip } = await import('../../formats/exports/calendar')
    return nurse ? nurseCalendar(ward, nurse, new Date()) : calendarZip(ward, new Date())
  }
  void (nurse ? save('', '.ics', write, nurse.name) : save(' calendars', '.zip', write))
}

export function downloadRosterFile(): void {
  void save('', '.roster', async (ward) => (await import('../../formats/exports/roster-file')).rosterFile(ward))
}

async function save(
  what: string,
  extension: keyof typeof TYPES,
  write: (ward: Ward) => Promise<Uint8Array<ArrayBuffer>>,
  whose?: string,
): Promise<void> {
  const { ward } = useDocument.getState()
  const name = periodFileName(ward, what + extension, whose)
  try {
    download(name, new Blob([await write(ward)], { type: TYPES[extension] }))
    // Of these, Chromium lets only CSV through from plain HTTP. The page is not told what became of a download.
    if (!isSecureContext && extension !== '.csv') {
      tell(
        `If the browser holds “${name}” back as insecure, choose “Keep” in its list of downloads. It asks because this page’s address begins with http://.`,
      )
    }
  } catch (error) {
    console.error(error)
    warn(`“${name}” could not be made. Your ward is unchanged. Reload the page, and try again.`)
  }
}
