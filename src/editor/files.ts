// Files in and out. A file that cannot be read changes nothing.
import { msg, plural } from '@lingui/core/macro'
import { FileError } from '../formats/file-error'
import { HEAD_BYTES, checkFileSize } from '../formats/file-size'
import type { Text } from '../messages/message'
import { wardFileBlob } from '../storage/file-blob'
import { datesOf } from '../ward/calendar'
import { cellAt, changeCell, type CodeRoster } from '../ward/cells'
import { DAY_OFF } from '../ward/days'
import { shiftAt, type Entry } from '../ward/edits'
import type { Editor } from './editor'
import { editByHand } from './hand-edit'
import { openWardFile, type FileMatch } from './persistence/file-match'
import { wardFileName } from './persistence/file-reminder'

/** Returns a match where the file is another version of a stored ward, and the planner has to choose. */
export async function openChosenFile(editor: Editor, file: File): Promise<FileMatch | undefined> {
  try {
    const { isForSheetReader, openFile } = await import('../formats/open-file')
    const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer())
    if (isForSheetReader(file.name, head)) {
      editor.preview.open(file)
      return undefined
    }
    checkFileSize(file.size, head)
    const opened = await openFile(file.name, new Uint8Array(await file.arrayBuffer()), editor.document.ward)
    editor.notices.dismiss()
    editor.preview.close()
    if (opened.kind === 'ward') return await openWardFile(editor, file, opened.ward)
    takeRoster(editor, file, opened.roster)
  } catch (error) {
    if (!(error instanceof FileError)) console.error(error)
    refuseFile(editor, file, error instanceof FileError ? error.reason : undefined)
  }
  return undefined
}

export function refuseFile({ notices }: Editor, { name }: File, cause: Text = msg`It could not be read.`): void {
  if (name === '') notices.warn(msg`What you copied was not pasted. ${cause} Your ward is unchanged.`)
  else
    notices.warn(msg`“${name}” was not opened. ${cause} Your ward is unchanged. Correct the file, or choose another.`)
}

/** A page never learns whether a download was finished, cancelled or blocked, so the planner can say. */
export async function saveWardFile({ document, page, notices, fileReminder }: Editor): Promise<void> {
  const { key, ward } = document.state
  if (key === null) return
  const name = wardFileName(ward)
  try {
    page.download(name, await wardFileBlob(ward))
  } catch (error) {
    console.error(error)
    return notices.warn(
      msg`“${name}” was not saved, because the browser could not make the file. Your ward is unchanged. Try again.`,
    )
  }
  const run = await fileReminder.noteDownload(key, ward)
  notices.tell(msg`“${name}” was sent to the browser’s downloads.`, { label: msg`It did not arrive`, run })
}

function takeRoster(editor: Editor, { name }: File, roster: CodeRoster): void {
  editor.solver.stop()
  editByHand(editor, msg`opening the roster`, (draft, before) => {
    const dates = datesOf(before.period)
    const entries = Object.entries(roster).flatMap(([nurse, codes]) =>
      codes.map((code, day): Entry => ({ nurse, date: dates[day], code })),
    )
    let kept = 0
    for (const entry of entries) {
      const { code = DAY_OFF, locked } = cellAt(before, entry.nurse, entry.date)
      if (!locked && shiftAt(before, entry)?.kind !== 'absence') changeCell(draft, entry, { code: entry.code })
      else if (code !== entry.code) kept++
    }
    if (kept === 0) return [{ text: msg`The roster from “${name}” is in place.` }]
    const cells = msg`${plural(kept, { one: '# cell that is locked or holds an absence', other: '# cells that are locked or hold an absence' })}`
    return [{ text: msg`The roster from “${name}” is in place, except in ${cells}.`, isLoss: true }]
  })
}
