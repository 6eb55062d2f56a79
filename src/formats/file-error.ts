/** Of each end of a message. Only a quotation from a damaged file makes one longer. */
const MOST_KEPT = 300

/** A file that cannot be read. The message is for a head nurse: it says what is wrong, and where. */
export class FileError extends Error {
  override readonly name: string = 'FileError'

  constructor(message: string, options?: ErrorOptions) {
    super(
      message.length > 2 * MOST_KEPT ? `${message.slice(0, MOST_KEPT)}…${message.slice(-MOST_KEPT)}` : message,
      options,
    )
  }
}

/** A ward that a later release saved. It is not damaged, so nothing may repair it or write over it. */
export class NewerVersionError extends FileError {
  override readonly name = 'NewerVersionError'
}

/** Lines count from 1. */
export function errorAt(line: number, sentence: string): FileError {
  return new FileError(`Line ${line}: ${sentence}`)
}
