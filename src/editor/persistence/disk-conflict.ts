// Choosing between the open ward and its file on disk, once something else has changed the file.
import { FileError } from '../../formats/file-error'
import { HEAD_BYTES, checkFileSize } from '../../formats/file-size'
import { takeSnapshot } from '../../storage/snapshots'
import type { Ward } from '../../ward/schema'
import { tell, warn } from '../notices'
import { allowOverwriting, readDiskFile, type DiskContents } from './disk-file'
import { replaceWard } from './restoring'

export interface DiskVersion extends DiskContents {
  /** The ward in the file, or why it holds none that can be opened. */
  readonly ward: Ward | string
}

export async function readDiskVersion(): Promise<DiskVersion> {
  const contents = await readDiskFile()
  return { ...contents, ward: await wardIn(contents.file) }
}

export async function takeDiskVersion(version: DiskVersion, ward: Ward): Promise<void> {
  if (!(await replaceWard(version.key, ward, 'taking the file’s version'))) return
  allowOverwriting(version)
  tell(`The ward is now as it is in “${version.file.name}”. You can undo this.`)
}

/** A file has no Undo, so its ward becomes a snapshot first. */
export async function overwriteDiskVersion(version: DiskVersion): Promise<void> {
  const { key, file, ward } = version
  try {
    if (typeof ward !== 'string') await takeSnapshot(key, ward, Date.now())
    allowOverwriting(version)
  } catch {
    warn(`“${file.name}” was left as it is, because this browser could not keep a snapshot of it. Choose another file.`)
  }
}

async function wardIn(file: File): Promise<Ward | string> {
  try {
    const { openFile } = await import('../../formats/open-file')
    checkFileSize(file.size, new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()))
    const opened = await openFile(file.name, new Uint8Array(await file.arrayBuffer()))
    return opened.kind === 'ward' ? opened.ward : 'It is a roster without its ward.'
  } catch (error) {
    if (error instanceof FileError) return error.message
    throw error
  }
}
