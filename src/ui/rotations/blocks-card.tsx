import { useEffect, useMemo, useState, type ReactElement } from 'react'
import type { Blocks } from '../../advice/rotations/blocks'
import { dayWords } from '../../rules/words'
import { WEEK } from '../../ward/calendar'
import type { Ward } from '../../ward/schema'
import { useEditor } from '../editor-context'
import { figure } from '../figures'
import { Select } from '../forms/select'
import { blockLists, type ListedBlock } from './block-lists'
import { CodeChip } from './code-chip'
import { SuccessionTable } from './succession-table'
import { groupWords, shortWeekday } from './wording'

const FIRST_SHOWN = 5
const MORE_SHOWN = 20
/** With more ways than this to share out a week, the rules leave her free, and a list tells her nothing. */
const FEW_CUTS = 3

interface Props {
  readonly setup: Ward
  readonly groups: readonly string[][]
}

export function BlocksCard({ setup, groups }: Props): ReactElement {
  const [chosen, setChosen] = useState('')
  const [nurse] = groups.find((ids) => ids.includes(chosen)) ?? groups[0]
  const blocks = useBlocks(setup, nurse)
  return (
    <section className="card blocks" aria-label="Blocks" aria-busy={!blocks}>
      <div className="card-title">
        <h2>Blocks</h2>
        <p className="soft">
          Runs of shifts that suit your rules, with the days on which each can begin and its penalty.
        </p>
        {groups.length > 1 && (
          <Select
            label="By the rules for"
            options={groups.map((ids) => [ids[0], groupWords(setup, ids)])}
            value={nurse}
            onChange={setChosen}
          />
        )}
      </div>
      {!blocks && <p className="soft">Working them out…</p>}
      {blocks === 'failed' && (
        <p>The blocks could not be worked out. Nothing was lost. Reload the page to try again.</p>
      )}
      {typeof blocks === 'object' && <BlockColumns key={nurse} setup={setup} blocks={blocks} />}
    </section>
  )
}

/** Undefined until the answer for this very ward and nurse is in. */
function useBlocks(setup: Ward, nurse: string): Blocks | 'failed' | undefined {
  const editor = useEditor()
  const [answer, setAnswer] = useState<{ setup: Ward; nurse: string; blocks: Blocks | 'failed' }>()
  useEffect(() => {
    const take = (blocks: Blocks | 'failed'): void => setAnswer({ setup, nurse, blocks })
    return editor.workers.advice.ask(setup, 'blocks', nurse, { onAnswer: take, onFailure: () => take('failed') })
  }, [editor, setup, nurse])
  return answer?.setup === setup && answer.nurse === nurse ? answer.blocks : undefined
}

function BlockColumns({ setup, blocks }: { readonly setup: Ward; readonly blocks: Blocks }): ReactElement {
  const lists = useMemo(() => blockLists(blocks).filter(([, list]) => list.length > 0), [blocks])
  const [hardest] = blocks.hardestFirst
  const cuts = blocks.splits.map((split) =>
    split.map(({ weekday, length }) => runWords(setup, weekday, length)).join(' + '),
  )
  return (
    <>
      <div className="block-columns">
        {lists.length === 0 && <p>No run of shifts was found that suits these rules.</p>}
        {lists.map(([code, list]) => (
          <BlockList key={code} setup={setup} code={code} list={list} isHardest={code === hardest} />
        ))}
        <SuccessionTable setup={setup} successions={blocks.successions} />
      </div>
      {cuts.length > 0 && cuts.length <= FEW_CUTS && (
        <p className="soft">
          A week of {dayWords(setup, [hardest])} can be shared out as {cuts.join('; or as ')}.
        </p>
      )}
    </>
  )
}

interface ListProps {
  readonly setup: Ward
  readonly code: string
  readonly list: readonly ListedBlock[]
  readonly isHardest: boolean
}

function BlockList({ setup, code, list, isHardest }: ListProps): ReactElement {
  const [shown, setShown] = useState(FIRST_SHOWN)
  return (
    <div>
      <h3>
        {dayWords(setup, [code])} {isHardest && <span className="soft">· hardest to place</span>}
      </h3>
      <ul>
        {list.slice(0, shown).map(({ codes, weekdays, cost }, index) => (
          <li key={index}>
            <span className="run">
              {codes.map((held, day) => (
                <CodeChip key={day} setup={setup} code={held} />
              ))}
            </span>
            <small>{weekdaysWords(setup, weekdays)}</small>
            <b className={cost > 0 ? 'missed' : 'soft'}>{figure(cost)}</b>
          </li>
        ))}
      </ul>
      {list.length > shown && (
        <button type="button" className="more" onClick={() => setShown(shown + MORE_SHOWN)}>
          Show more ({figure(list.length)} in all)
        </button>
      )}
    </div>
  )
}

/** "Mon–Wed". */
function runWords(setup: Ward, first: number, length: number): string {
  const from = shortWeekday(setup, first)
  return length === 1 ? from : `${from}–${shortWeekday(setup, first + length - 1)}`
}

/** "Mon–Wed, Sat". */
function weekdaysWords(setup: Ward, weekdays: readonly number[]): string {
  if (weekdays.length === WEEK) return 'any day'
  const firsts = weekdays.filter((day) => !weekdays.includes(day - 1))
  const lasts = weekdays.filter((day) => !weekdays.includes(day + 1))
  return firsts.map((first, index) => runWords(setup, first, lasts[index] - first + 1)).join(', ')
}
