// The one place where a file's bytes become text.
import { msg } from '@lingui/core/macro'
import { FileError, errorAt } from './file-error'

const SAVE_AS_UTF8 = msg`Save it as UTF-8 and open it again.`

/** The text with no byte-order mark, and with every line ending in a line feed alone. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes) ?? declaredEncoding(bytes) ?? 'utf-8'
  const text = tidy(decoderFor(encoding, false).decode(bytes))
  if (text.includes('\0')) throw new FileError(msg`This is not a text file, or it is damaged: it holds a zero byte.`)
  if (!text.includes('\uFFFD')) return text
  try {
    decoderFor(encoding, true).decode(bytes, { stream: true })
  } catch {
    const line = lineAt(text, text.indexOf('\uFFFD'))
    throw errorAt(line, msg`A character is not written in ${{ encoding: encoding.toUpperCase() }}. ${SAVE_AS_UTF8}`)
  }
  return text
}

/** Whether it is marked as Unicode, or is UTF-8 but for a stray byte, which `decodeText` will then point out. */
export function isUnicode(bytes: Uint8Array): boolean {
  if (markedEncoding(bytes)) return true
  const beyondAscii = new TextDecoder().decode(bytes).replaceAll(/\p{ASCII}+/gu, '')
  return 2 * beyondAscii.replaceAll('\uFFFD', '').length >= beyondAscii.length
}

export function lineAt(text: string, index: number): number {
  let line = 1
  for (let at = text.indexOf('\n'); at >= 0 && at < Math.floor(index); at = text.indexOf('\n', at + 1)) line++
  return line
}

/** Some editors add a second mark, and DOS tools end a file with Ctrl-Z. */
export function tidy(text: string): string {
  const bare = text.replace(/^\uFEFF+/, '')
  const lineFeeds = (ends: string): string => '\n'.repeat(ends.endsWith('\n') ? 1 : ends.length)
  const lines = bare.includes('\r') ? bare.replaceAll(/\r+\n?/g, lineFeeds) : bare
  return lines.endsWith('\x1A') ? lines.slice(0, -1) : lines
}

/** Every format begins with an ASCII character, so a zero byte beside it gives UTF-16 away even with no mark. */
function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  const utf32 = (a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)
  if (utf32) throw new FileError(msg`The file is written in UTF-32. ${SAVE_AS_UTF8}`)
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8'
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0 && d === 0)) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== 0 && c === 0)) return 'utf-16be'
  return undefined
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200))
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)["']/.exec(head)?.[1]
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  return declared && !/^utf-?16/i.test(declared) ? declared : undefined
}

function decoderFor(encoding: string, fatal: boolean): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal })
  } catch {
    throw new FileError(msg`The file says that it is written in “${encoding}”, which cannot be read. ${SAVE_AS_UTF8}`)
  }
}
