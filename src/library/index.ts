// The package's library. Every name here is a promise, so its types are its own and not the editor's.
import { datesFault } from '../accounts/hours'
import { datesFrom, hoursById } from '../accounts/hours-summary'
import { FileError } from '../formats/file-error'
import { parseJson } from '../formats/json'
import { readJsonRoster } from '../formats/json-roster'
import { readWard, wardFileText } from '../formats/ward-file'
import { Translator } from '../messages/translator'
import { reportOn } from '../planning/report'
import { SAMPLES, findSample } from '../samples/catalogue'
import { createSolver } from '../solving/solver'
import { isIsoDate } from '../ward/calendar'
import { readRoster, writeRoster } from '../ward/cells'
import { todayIn } from '../ward/clock'
import { publishedOf } from '../ward/published'
import { continueRotations } from '../ward/rotations'
import type { Hours, HoursOptions, Roster, Score, ScoreOptions, Solution, SolveOptions, Ward } from './contract'
import { scoreOf } from './score-of'

export type {
  Hours,
  HoursOptions,
  Progress,
  Roster,
  Score,
  ScoreOptions,
  Solution,
  SolveOptions,
  Violation,
  Ward,
} from './contract'

/** A ward or a roster that cannot be used. The message says what is wrong, and where. */
export class WardError extends Error {
  override readonly name = 'WardError'
}

export const sampleNames: readonly string[] = Object.freeze(SAMPLES.map(({ name }) => name))

export async function loadSample(name: string): Promise<Ward> {
  const sample = findSample(name)
  if (!sample) throw new RangeError(`There is no sample “${name}”. The samples are: ${sampleNames.join(', ')}.`)
  return checkedCopy(await sample.load())
}

/** Reads the text of a ward file. */
export function parseWard(text: string): Ward {
  return refusing(() => readWard(parseJson(text.replace(/^\uFEFF/, ''))))
}

/** The text of a ward file, which the editor opens. */
export function stringifyWard(ward: Ward): string {
  return wardFileText(checkedCopy(ward))
}

/** Judges the roster in the ward's cells, or another for the same period. */
export function score(ward: Ward, { roster, locale }: ScoreOptions = {}): Score {
  const own = checkedCopy(ward)
  const report = reportOn(own, { roster: roster && refusing(() => readJsonRoster(roster, own)) })
  return scoreOf(own, report, new Translator(locale))
}

/** Each nurse's hours account, by id. */
export function hours(ward: Ward, options: HoursOptions = {}): Record<string, Hours> {
  for (const name of ['from', 'until'] as const) checkDate(name, options[name])
  const own = checkedCopy(ward)
  const period = datesFrom(own, options)
  const fault = datesFault(period)
  if (fault) throw new RangeError(new Translator().say(fault))
  return hoursById(own, period)
}

/** Makes a roster, or improves the one in the ward. It works in the calling thread, in short slices. */
export async function solve(ward: Ward, options: SolveOptions = {}): Promise<Solution> {
  checkOptions(options)
  const own = checkedCopy(ward)
  if (own.rotations && !publishedOf(own)) continueRotations(own)
  const { seconds, seed = 1, today = todayIn(own.timeZone), locale, signal, onProgress } = options
  const translator = new Translator(locale)
  const solver = createSolver()
  const stop = (): void => solver.stop()
  let best: Roster = readRoster(own)

  const solving = solver.solve({ ward: own, revision: 0 }, { seed, seconds, today }, (found) => {
    best = found.roster
    onProgress?.(
      structuredClone({ roster: best, score: scoreOf(own, found.report, translator), seconds: found.seconds }),
    )
  })
  if (signal?.aborted) stop()
  signal?.addEventListener('abort', stop)
  const { reason, bound } = await solving.finally(() => signal?.removeEventListener('abort', stop))

  const solved = checkedCopy(own)
  writeRoster(solved, best)
  return { ward: solved, roster: best, score: score(solved, { locale }), bound, proven: reason === 'proven' }
}

/** The caller may change the original in place, even during a solve. */
function checkedCopy(ward: Ward): Ward {
  return parseWard(JSON.stringify(ward ?? null))
}

function refusing<Result>(read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    throw error instanceof FileError ? new WardError(error.message) : error
  }
}

function checkOptions({ seconds = 1, seed = 1, today }: SolveOptions): void {
  if (!(seconds > 0)) throw new RangeError('“seconds” must be a number above 0.')
  if (seed !== seed >>> 0) throw new RangeError('“seed” must be a whole number from 0 to 4294967295.')
  checkDate('today', today)
}

function checkDate(name: string, date?: string): void {
  if (date !== undefined && !isIsoDate(date)) throw new RangeError(`“${name}” must be a date written as YYYY-MM-DD.`)
}
