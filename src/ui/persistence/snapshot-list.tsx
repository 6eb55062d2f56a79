import { useEffect, useState, type ReactElement } from 'react'
import { ListBox, ListBoxItem } from 'react-aria-components'
import { openSnapshotAsCopy, restoreSnapshot } from '../../editor/persistence/restore'
import { damagedRecords, readSnapshot, snapshotTimes } from '../../storage/snapshots'
import type { Ward } from '../../ward/schema'
import { momentWords, periodWords } from '../dates'
import { useEditor } from '../editor-context'
import { differenceWords } from './difference-words'

interface Props {
  readonly wardKey: string
  readonly onDone: () => void
}

export function SnapshotList({ wardKey, onDone }: Props): ReactElement {
  const editor = useEditor()
  const [times, setTimes] = useState<readonly number[]>()
  const [damaged, setDamaged] = useState<Awaited<ReturnType<typeof damagedRecords>>>([])
  const [chosen, setChosen] = useState<number>()
  useEffect(() => {
    snapshotTimes(editor.storage.database, wardKey).then(setTimes, () => setTimes([]))
    damagedRecords(editor.storage.database, wardKey).then(setDamaged, () => undefined)
  }, [editor, wardKey])
  const shown = chosen ?? times?.at(0)
  return (
    <section>
      <h3>Snapshots</h3>
      <p className="soft">Wardroster keeps the whole ward as you found it, and every five minutes while you work.</p>
      {times?.length === 0 && <p>There are none yet.</p>}
      {shown !== undefined && (
        <div className="snapshots">
          <ListBox
            aria-label="Snapshots"
            selectionMode="single"
            selectionBehavior="replace"
            disallowEmptySelection
            selectedKeys={[shown]}
            onSelectionChange={(keys) => keys !== 'all' && setChosen(Number([...keys][0]))}
          >
            {times?.map((time) => (
              <ListBoxItem key={time} id={time}>
                {momentWords(time)}
              </ListBoxItem>
            ))}
          </ListBox>
          <div aria-live="polite">
            <Snapshot key={shown} wardKey={wardKey} savedAt={shown} onDone={onDone} />
          </div>
        </div>
      )}
      {damaged.map(({ at, text }) => (
        <p key={at} className="damaged-record">
          A damaged record was put aside on {momentWords(at)}.
          <button
            type="button"
            className="button"
            onClick={() => editor.page.download('Damaged ward.txt', new Blob([text()]))}
          >
            Download it
          </button>
        </p>
      ))}
    </section>
  )
}

interface Read {
  readonly ward: Ward
  readonly differences: readonly string[]
}

function Snapshot({ wardKey, savedAt, onDone }: Props & { readonly savedAt: number }): ReactElement | null {
  const editor = useEditor()
  const [read, setRead] = useState<Read | 'failed'>()
  useEffect(() => {
    readSnapshot(editor.storage.database, wardKey, savedAt).then(
      (ward) => setRead({ ward, differences: differenceWords(ward, editor.document.state.ward) }),
      () => setRead('failed'),
    )
  }, [editor, wardKey, savedAt])
  if (read === undefined) return null
  if (read === 'failed') return <p className="fault">This snapshot cannot be read. Choose another.</p>
  const { ward, differences } = read
  const action = (words: string, act: () => void): ReactElement => (
    <button
      type="button"
      className="button"
      onClick={() => {
        onDone()
        act()
      }}
    >
      {words}
    </button>
  )
  return (
    <>
      <p>
        <strong>{ward.name || 'Ward'}</strong>, planning {periodWords(ward.period)}
      </p>
      <p>{differences.length === 0 ? 'It is the same as the ward now.' : 'Compared with the ward now:'}</p>
      <ul>
        {differences.map((words) => (
          <li key={words}>{words}</li>
        ))}
      </ul>
      <div className="field-row">
        {differences.length > 0 && action('Restore', () => void restoreSnapshot(editor, ward, savedAt))}
        {action('Open as a copy', () => openSnapshotAsCopy(editor, ward, savedAt))}
      </div>
    </>
  )
}
