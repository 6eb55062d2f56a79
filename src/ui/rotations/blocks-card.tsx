import { t } from '@lingui/core/macro'
import { useEffect, useMemo, useState, type ReactElement } from 'react'
import type { RotationBlocks } from '../../advice/rotations/blocks'
import { say } from '../../messages/translator'
import { dayText } from '../../rules/phrases'
import { WEEK } from '../../ward/calendar'
import type { Ward } from '../../ward/schema'
import { useEditor } from '../editor-context'
import { figure } from '../figures'
import { Select } from '../forms/select'
import { blockLists, type ListedBlock } from './block-lists'
import { CodeChip } from './code-chip'
import { groupWords, shortWeekday } from './pattern-words'
import { SuccessionTable } from './succession-table'

const FIRST_SHOWN = 5
const MORE_SHOWN = 20
/** With more ways than this to share out a week, the rules hardly restrict it, and a list is no help. */
const FEW_SPLITS = 3

interface Props {
  readonly setup: Ward
  readonly groups: readonly string[][]
}

export function BlocksCard({ setup, groups }: Props): ReactElement {
  const [chosen, setChosen] = useState('')
  const [nurse] = groups.find((ids) => ids.includes(chosen)) ?? groups[0]
  const blocks = useBlocks(setup, nurse)
  return (
    <section className="card blocks" aria-label={t`Blocks`} aria-busy={!blocks}>
      <div className="card-title">
        <h2>{t`Blocks`}</h2>
        <p className="soft">{t`Runs of shifts that suit your rules, with the days on which each can begin and its penalty.`}</p>
        {groups.length > 1 && (
          <Select
            label={t`By the rules for`}
            options={groups.map((ids) => [ids[0], groupWords(setup, ids)])}
            value={nurse}
            onChange={setChosen}
          />
        )}
      </div>
      {!blocks && <p className="soft">{t`Working them out…`}</p>}
      {blocks === 'failed' && (
        <p>{t`The blocks could not be worked out. Nothing was lost. Reload the page to try again.`}</p>
      )}
      {typeof blocks === 'object' && <BlockColumns key={nurse} setup={setup} blocks={blocks} />}
    </section>
  )
}

/** Undefined until the answer for this very ward and nurse is in. */
function useBlocks(setup: Ward, nurse: string): RotationBlocks | 'failed' | undefined {
  const editor = useEditor()
  const [answer, setAnswer] = useState<{ setup: Ward; nurse: string; blocks: RotationBlocks | 'failed' }>()
  useEffect(() => {
    const take = (blocks: RotationBlocks | 'failed'): void => setAnswer({ setup, nurse, blocks })
    return editor.workers.advice.ask(setup, 'blocks', nurse, { onAnswer: take, onFailure: () => take('failed') })
  }, [editor, setup, nurse])
  return answer?.setup === setup && answer.nurse === nurse ? answer.blocks : undefined
}

function BlockColumns({ setup, blocks }: { readonly setup: Ward; readonly blocks: RotationBlocks }): ReactElement {
  const lists = useMemo(() => blockLists(blocks).filter(([, list]) => list.length > 0), [blocks])
  const [hardest] = blocks.hardestFirst
  const splits = blocks.splits.map((split) =>
    split.map(({ weekday, length }) => runWords(setup, weekday, length)).join(' + '),
  )
  return (
    <>
      <div className="block-columns">
        {lists.length === 0 && <p>{t`No run of shifts was found that suits these rules.`}</p>}
        {lists.map(([code, list]) => (
          <BlockList key={code} setup={setup} code={code} list={list} isHardest={code === hardest} />
        ))}
        <SuccessionTable setup={setup} successions={blocks.successions} />
      </div>
      {splits.length > 0 && splits.length <= FEW_SPLITS && (
        <p className="soft">
          {t`A week of ${{ shift: dayText(setup, [hardest]) }} can be shared out as ${{ splits: splits.reduce((one, other) => t`${one}; or as ${other}`) }}.`}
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
        {say(dayText(setup, [code]))} {isHardest && <span className="soft">· {t`hardest to place`}</span>}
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
          {t`Show more (${{ count: figure(list.length) }} in all)`}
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
  if (weekdays.length === WEEK) return t`any day`
  const firsts = weekdays.filter((day) => !weekdays.includes(day - 1))
  const lasts = weekdays.filter((day) => !weekdays.includes(day + 1))
  return firsts.map((first, index) => runWords(setup, first, lasts[index] - first + 1)).join(', ')
}
