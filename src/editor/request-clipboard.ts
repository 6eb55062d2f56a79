// Requests on the clipboard: in words for a spreadsheet, and whole for another cell of the grid.
import * as z from 'zod/mini'
import { requestsWrittenIn } from '../sheets/import/written-requests'
import { REQUEST_WEIGHTS } from '../ward/cells'
import { DAY_OFF, FREE, findShift, isKindOfDay, letterOf } from '../ward/days'
import { codeFor } from '../ward/letters'
import { requestSchema, type Request, type Ward } from '../ward/schema'
import { requestFor } from './entry'
import type { Tools } from './tools'

const blockSchema = z.array(z.array(z.array(requestSchema)))

/** As on the request sheet: "off", "E!", "no L, no N". */
export function requestsText({ shifts }: Ward, requests: readonly Request[]): string {
  const wordFor = (name: string): string => {
    const shift = findShift(shifts, name)
    return shift ? letterOf(shift) : name === FREE || name === DAY_OFF ? 'off' : name
  }
  const words = requests.flatMap(({ wants, days, weight }) => {
    const mark = weight === 'must' || weight >= REQUEST_WEIGHTS.strong ? '!' : ''
    return days.map((name) => `${wants === 'not' ? 'no ' : ''}${wordFor(name)}${mark}`)
  })
  return words.join(', ')
}

/** What the text leaves open is as the palette is set. Undefined if it names no shift of the ward. */
export function readRequests(ward: Ward, tools: Tools, text: string): Request[] | undefined {
  const requests: Request[] = []
  for (const wish of requestsWrittenIn(ward, text.trim())) {
    const code = codeFor(ward, wish.text)
    if (code === undefined) return undefined
    const usual = requestFor(tools, code)
    const weight = wish.isStrong && usual.weight !== 'must' ? REQUEST_WEIGHTS.strong : usual.weight
    requests.push({ ...usual, weight, wants: wish.wants === 'not' ? 'not' : usual.wants })
  }
  return requests
}

/** Undefined for anything else, and for requests from a ward with other shifts. */
export function readCopiedRequests({ shifts }: Ward, json: string): Request[][][] | undefined {
  try {
    const block = blockSchema.parse(JSON.parse(json))
    const isKnown = ({ days }: Request): boolean => days.every((name) => isKindOfDay(name) || findShift(shifts, name))
    return block.flat(2).every(isKnown) && block.flat().length > 0 ? block : undefined
  } catch {
    return undefined
  }
}
