import { lineAt } from './decode'
import { FileError, errorAt } from './file-error'

const STRING = /"(?:[^"\\\n]|\\.)*"/g

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const bare = text.replaceAll(STRING, '')
    if (bare.split(/[{[]/).length > bare.split(/[}\]]/).length && !/\n\}\s*$/.test(text)) {
      const last = lineAt(text, text.trimEnd().length)
      throw new FileError(`The file is cut short: it stops at line ${last}, before its end.`)
    }
    const line = lineOf(text, error instanceof Error ? error.message : '')
    const sentence = 'The file is damaged: it is not well-formed JSON.'
    throw line === undefined ? new FileError(sentence) : errorAt(line, sentence)
  }
}

/** Engines differ: they give a line, a position, or only the text around the fault. */
function lineOf(text: string, message: string): number | undefined {
  const line = /\bline (\d+)/.exec(message)?.[1]
  if (line) return Number(line)
  const position = /\bposition (\d+)/.exec(message)?.[1]
  if (position) return lineAt(text, Number(position))
  const around = /"(.*)"(?:\.\.\.)? is not valid JSON/s.exec(message)?.[1]
  return around && text.includes(around) ? lineAt(text, text.indexOf(around) + around.length / 2) : undefined
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
