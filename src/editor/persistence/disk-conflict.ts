// Choosing between the open ward and its file on disk, once something else has changed the file.
import { msg } from '@lingui/core/macro'
import { FileError } from '../../formats/file-error'
import { HEAD_BYTES, checkFileSize } from '../../formats/file-size'
import type { Text } from '../../messages/message'
import { takeSnapshot } from '../../storage/snapshots'
import type { Ward } from '../../ward/schema'
import type { Editor } from '../editor'
import type { DiskContents } from './disk-file'
import { replaceWard } from './restore'

export interface DiskVersion extends DiskContents {
  /** The ward in the file, or why it holds none that can be opened. */
  readonly ward?: Ward
  readonly fault?: Text
}

export async function readDiskVersion({ diskFile }: Editor): Promise<DiskVersion> {
  const contents = await diskFile.read()
  return { ...contents, ...(await wardIn(contents.file)) }
}

export async function takeDiskVersion(editor: Editor, version: DiskVersion, ward: Ward): Promise<void> {
  if (!(await replaceWard(editor, version.key, ward, msg`taking the file’s version`))) return
  editor.diskFile.allowOverwriting(version)
  editor.notices.tell(msg`The ward is now as it is in “${{ name: version.file.name }}”. You can undo this.`)
}

/** A file has no Undo, so its ward becomes a snapshot first. */
export async function overwriteDiskVersion(
  { storage, clock, diskFile, notices }: Editor,
  version: DiskVersion,
): Promise<void> {
  const { key, file, ward } = version
  try {
    if (ward) await takeSnapshot(storage.database, key, ward, clock.now())
    diskFile.allowOverwriting(version)
  } catch {
    notices.warn(
      msg`“${{ name: file.name }}” was left as it is, because this browser could not keep a snapshot of it. Choose another file.`,
    )
  }
}

async function wardIn(file: File): Promise<Pick<DiskVersion, 'ward' | 'fault'>> {
  try {
    const { openFile } = await import('../../formats/open-file')
    checkFileSize(file.size, new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()))
    const opened = await openFile(file.name, new Uint8Array(await file.arrayBuffer()))
    return opened.kind === 'ward' ? { ward: opened.ward } : { fault: msg`It is a roster without its ward.` }
  } catch (error) {
    if (error instanceof FileError) return { fault: error.reason }
    throw error
  }
}
