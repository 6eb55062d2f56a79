// How large a file may be. This is known from its size and its first bytes, before the rest is read.
import { msg } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import { grouped } from '../ward/validation/quoting'
import { FileError } from './file-error'

/** Enough of a file to tell its kind. */
export const HEAD_BYTES = 200_000

const OPENING_BYTES = 1000

/** A browser holds no text of more than 536 million characters. */
export const MOST_BYTES = { ward: 500_000_000, other: 20_000_000 } as const

/** With the marks and the zero bytes gone, the ASCII in a file reads the same in every encoding. */
export function asciiHead(bytes: Uint8Array): string {
  return new TextDecoder('latin1').decode(bytes.subarray(0, HEAD_BYTES)).replaceAll(/\0|\P{ASCII}/gu, '')
}

export function isJson(head: string): boolean {
  return /^\s*\{\s*("|\}|$)/.test(head)
}

export function checkFileSize(size: number, head: Uint8Array): void {
  if (size <= MOST_BYTES.other) return
  const isWard = isJson(asciiHead(head.subarray(0, OPENING_BYTES)))
  if (isWard && size <= MOST_BYTES.ward) return
  const [has, most] = [size, isWard ? MOST_BYTES.ward : MOST_BYTES.other].map(megabytes)
  throw new FileError(
    isWard
      ? msg`The file has ${has}, and the most is ${most} for a ward file.`
      : msg`The file has ${has}, and the most is ${most} for a spreadsheet or a benchmark file.`,
  )
}

export function megabytes(bytes: number): Text {
  return msg`${{ size: grouped(Math.ceil(bytes / 1e6)) }} MB`
}
