/** A file that cannot be read. The message is for a head nurse: it says what is wrong, and where. */
export class FileError extends Error {
  override readonly name = 'FileError'
}

/** Lines count from 1. */
export function errorAt(line: number, sentence: string): FileError {
  return new FileError(`Line ${line}: ${sentence}`)
}
