import { t } from '@lingui/core/macro'
import { produce } from 'immer'
import { availableParallelism } from 'node:os'
import { say } from '../../messages/translator'
import { changesText, keptText } from '../../planning/published-text'
import { reportOn, type Report } from '../../planning/report'
import type { Outcome } from '../../solving/protocol'
import { readRoster, writeRoster, type CodeRoster } from '../../ward/cells'
import { todayIn } from '../../ward/clock'
import { changesFrom, publishedOf, publishedPolicyOf } from '../../ward/published'
import { continueRotations } from '../../ward/rotations'
import type { Ward } from '../../ward/schema'
import { startSolver } from '../../workers/solver-node'
import { CommandError, statusFor } from '../command-error'
import type { Start } from '../option-values'
import { ProgressLine } from '../progress'
import { loadWard } from '../read-files'
import { answersAmong, type SheetAnswers } from '../sheet-options'
import { reportText, verdict } from '../tables'
import { checkWritable, writeWard } from '../write-files'

interface Options extends Omit<SheetAnswers, 'start'> {
  readonly seconds?: number
  readonly seed: number
  /** An upper limit: no more than two are used. */
  readonly threads?: number
  readonly today?: string
  readonly freely?: boolean
  readonly start?: Start
  readonly out?: string
  readonly json?: boolean
}

interface Best {
  readonly roster: CodeRoster
  readonly report: Report
  /** Since the process began. */
  readonly seconds: number
}

/** Kept back from `--seconds` to print, write and exit: a part for any ward, and a few times what scoring this one took. */
const CLOSING = { seconds: 0.08, scorings: 3 }

export async function run(file: string, options: Options): Promise<number> {
  const { today, freely, start } = options
  const ward = await loadWard(file, { period: 'next', answers: answersAmong({ ...options, start: start?.date }) })
  if (options.out !== undefined) await checkWritable(options.out)
  const scope = { today: today ?? todayIn(ward.timeZone), freely }
  const { best, outcome } = await search(await startOf(ward, options), { ...options, ...scope })
  const solved = (): Ward => produce(ward, (draft) => writeRoster(draft, best.roster))

  // The roster is printed first, so that a failure to write does not lose it.
  if (options.json) console.log(JSON.stringify(jsonOf(best, outcome)))
  else console.log(`${reportText(ward, best.roster, best.report)} ${outcomeWords(best, outcome)}`)
  const [policy, published] = [publishedPolicyOf(ward, scope), publishedOf(ward)]
  if (policy) console.error(say(keptText(ward, policy)))
  if (published)
    console.error(t`Since it was published: ${{ changes: changesText(changesFrom(solved(), published)) }}.`)
  if (options.out !== undefined) await writeWard(options.out, solved())
  return statusFor(best.report)
}

/** Rotations may take two thirds of the time. They would overwrite what was published, past days too. */
async function startOf(ward: Ward, { start, seed, seconds = Infinity }: Options): Promise<Ward> {
  if (!start?.rotations) return ward.rotations && !publishedOf(ward) ? produce(ward, continueRotations) : ward
  if (publishedOf(ward)) throw new CommandError(t`The period is published, so it cannot start again from rotations.`)
  return (await import('../rotation-start')).startedFromRotations(ward, seed, (2 * seconds) / 3)
}

async function search(ward: Ward, options: Options): Promise<{ best: Best; outcome: Outcome }> {
  const solver = startSolver(options.threads ?? availableParallelism())
  const progress = new ProgressLine()
  const stop = (): void => solver.stop()
  // These stay to the end: npm passes on a Ctrl-C that the terminal has already sent, and the second must not kill.
  process.on('SIGINT', stop).on('SIGTERM', stop)

  const beforeScoring = process.uptime()
  let best: Best = { roster: readRoster(ward), report: reportOn(ward), seconds: beforeScoring }
  const began = process.uptime()
  const closing = CLOSING.seconds + CLOSING.scorings * (began - beforeScoring)
  const seconds = options.seconds === undefined ? undefined : Math.max(0, options.seconds - began - closing)
  const { seed, today, freely } = options
  try {
    const outcome = await solver.solve({ ward, revision: 0 }, { seed, seconds, today, freely }, (found) => {
      best = { ...found, seconds: began + found.seconds }
      progress.show(verdict(found.report))
    })
    return { best, outcome }
  } finally {
    progress.end()
    solver.dispose()
  }
}

function jsonOf({ roster, report, seconds }: Best, outcome: Outcome): object {
  return {
    hard: report.hard,
    penalty: report.score.penalty,
    bound: outcome.bound,
    proven: outcome.reason === 'proven',
    seconds: Number(process.uptime().toFixed(3)),
    secondsToBest: Number(seconds.toFixed(3)),
    roster,
  }
}

function outcomeWords(best: Best, { reason, bound }: Outcome): string {
  const [found, total] = [best.seconds.toFixed(1), process.uptime().toFixed(1)]
  const time = t`Found after ${found} of ${total} seconds.`
  if (reason === 'proven') return t`This is the best possible roster. ${time}`
  return bound ? t`No roster can score below ${bound}. ${time}` : time
}
