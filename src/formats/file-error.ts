/** A file that cannot be read. The message is for a head nurse: it says what is wrong, and where. */
export class FileError extends Error {
  override readonly name: string = 'FileError'
}

/** A ward that a later release saved. It is not damaged, so nothing may repair it or write over it. */
export class NewerVersionError extends FileError {
  override readonly name = 'NewerVersionError'
}

/** Lines count from 1. */
export function errorAt(line: number, sentence: string): FileError {
  return new FileError(`Line ${line}: ${sentence}`)
}
