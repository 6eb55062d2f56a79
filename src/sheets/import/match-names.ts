// Which of the ward's nurses each name on the sheet is.
import { HEADINGS, wordingsOf } from '../../formats/exports/headings'
import type { Ward } from '../../ward/schema'
import type { SheetReading } from '../reading'
import { likeness, wordsOf } from './name-likeness'

export type NameAnswer = `nurse:${string}` | 'new' | 'out'

export interface NameMatch {
  /** The name, numbered if it stands on the sheet more than once. */
  readonly text: string
  readonly answer: NameAnswer
  /** False for an exact match, and for a name that the planner has answered for before. */
  readonly isAsked: boolean
  readonly isExact: boolean
}

const tidy = (name: string): string => name.normalize('NFC').replaceAll(/\s+/g, ' ').trim()

export function nurseOf(answer: NameAnswer): string | undefined {
  return answer.startsWith('nurse:') ? answer.slice('nurse:'.length) : undefined
}

/** One for each of the reading's nurses. None of the ward's is offered for two names. */
export function matchNames(ward: Ward, { nurses }: SheetReading): NameMatch[] {
  const names = nurses.map(({ name }) => tidy(name))
  const seen = new Map<string, number>()
  const [unnamed] = wordingsOf(HEADINGS.unnamedNurse)
  const free = new Map(ward.nurses.map(({ id, name }, at) => [id, tidy(name) || `${unnamed} ${at + 1}`]))
  const remembered = new Map(ward.sheetAnswers?.names.map(({ text, nurse }) => [text, nurse]))

  const matches = names.map((name): NameMatch => {
    const count = (seen.get(name) ?? 0) + 1
    seen.set(name, count)
    const text = count > 1 ? `${name} (${count})` : name
    const id = [...free].find(([, own]) => own === name)?.[0]
    if (id === undefined) return { text, answer: 'new', isAsked: true, isExact: false }
    free.delete(id)
    return { text, answer: `nurse:${id}`, isAsked: false, isExact: true }
  })

  for (const [row, match] of matches.entries()) {
    const id = remembered.get(match.text)
    if (match.isExact || id === undefined || (id !== null && !ward.nurses.some((nurse) => nurse.id === id))) continue
    matches[row] = { ...match, answer: id === null ? 'out' : `nurse:${id}`, isAsked: false }
    if (id !== null) free.delete(id)
  }

  const spelt = [...free].map(([id, name]) => ({ id, words: wordsOf(name) }))
  const pairs = matches.flatMap(({ isAsked }, row) => {
    const words = wordsOf(names[row])
    const scored = isAsked ? spelt.map((nurse) => ({ row, id: nurse.id, score: likeness(words, nurse.words) })) : []
    return scored.filter(({ score }) => score > 0)
  })
  for (const { row, id } of pairs.sort((a, b) => b.score - a.score)) {
    if (matches[row].answer === 'new' && free.delete(id)) matches[row] = { ...matches[row], answer: `nurse:${id}` }
  }
  return matches
}
