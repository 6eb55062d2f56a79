// Files in and out. A file that cannot be read changes nothing.
import { FileError } from '../formats/file-error'
import { HEAD_BYTES, checkFileSize } from '../formats/file-size'
import { plural } from '../rules/words'
import { wardFileBlob } from '../storage/file-blob'
import { datesOf } from '../ward/calendar'
import { cellAt, changeCell, type CodeRoster } from '../ward/cells'
import { DAY_OFF } from '../ward/days'
import { shiftAt, type Entry } from '../ward/edits'
import type { Ward } from '../ward/schema'
import { useDocument } from './document'
import { editByHand } from './hand-edit'
import { dismissNotice, tell, warn } from './notices'
import { noteDownload, wardFileName } from './persistence/file-reminder'
import { openWardFile, type FileMatch } from './persistence/same-ward'
import { closePreview, previewSheet } from './preview'
import { stopSolving } from './solving'

export const FILE_CHOOSER_ID = 'file-chooser'

export function chooseFile(): void {
  document.getElementById(FILE_CHOOSER_ID)?.click()
}

/** Returns a match where the file is another version of a stored ward, and the planner has to choose. */
export async function openChosenFile(file: File): Promise<FileMatch | undefined> {
  try {
    const { isForSheetReader, openFile } = await import('../formats/open-file')
    const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer())
    if (isForSheetReader(file.name, head)) {
      previewSheet(file)
      return undefined
    }
    checkFileSize(file.size, head)
    const opened = await openFile(file.name, new Uint8Array(await file.arrayBuffer()), useDocument.getState().ward)
    dismissNotice()
    closePreview()
    if (opened.kind === 'ward') return await openWardFile(file, opened.ward)
    takeRoster(file.name, opened.roster)
  } catch (error) {
    if (!(error instanceof FileError)) console.error(error)
    refuseFile(file, error instanceof FileError ? error.message : undefined)
  }
  return undefined
}

export function refuseFile({ name }: File, cause = 'It could not be read.'): void {
  if (name === '') warn(`What you copied was not pasted. ${cause} Your ward is unchanged.`)
  else warn(`“${name}” was not opened. ${cause} Your ward is unchanged. Correct the file, or choose another.`)
}

export function saveWardFile(): void {
  const { key, ward } = useDocument.getState()
  if (key !== null) void downloadWard(key, ward)
}

/** A page never learns whether a download was finished, cancelled or blocked, so the planner can say. */
async function downloadWard(key: string, ward: Ward): Promise<void> {
  const name = wardFileName(ward)
  try {
    download(name, await wardFileBlob(ward))
  } catch (error) {
    console.error(error)
    return warn(
      `“${name}” was not saved, because the browser could not make the file. Your ward is unchanged. Try again.`,
    )
  }
  const takeBack = await noteDownload(key, ward)
  tell(`“${name}” was sent to the browser’s downloads.`, { label: 'It did not arrive', run: takeBack })
}

export function download(name: string, content: Blob): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(content)
  link.download = name
  link.click()
  // The browser reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}

function takeRoster(name: string, roster: CodeRoster): void {
  stopSolving()
  editByHand('opening the roster', (draft, before) => {
    const dates = datesOf(before.period)
    const changes = Object.entries(roster)
      .flatMap(([nurse, codes]) => codes.map((code, day): Entry => ({ nurse, date: dates[day], code })))
      .filter(({ nurse, date, code }) => cellAt(before, nurse, date).code !== code)
    const kept = changes.filter((entry) => {
      const { code = DAY_OFF, locked } = cellAt(before, entry.nurse, entry.date)
      return locked ? code !== entry.code : shiftAt(before, entry)?.kind === 'absence'
    })
    for (const entry of changes) if (!kept.includes(entry)) changeCell(draft, entry, { code: entry.code })
    const except = `, except in ${plural(kept.length, 'cell that is locked or holds an absence', 'cells that are locked or hold an absence')}`
    return [{ text: `The roster from “${name}” is in place${kept.length > 0 ? except : ''}.`, isLoss: kept.length > 0 }]
  })
}
