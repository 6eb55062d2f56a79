import { t } from '@lingui/core/macro'
import { Trans } from '@lingui/react/macro'
import { useEffect, useState, type ReactElement } from 'react'
import { ListBox, ListBoxItem } from 'react-aria-components'
import { openSnapshotAsCopy, restoreSnapshot } from '../../editor/persistence/restore'
import { momentText, periodText } from '../../messages/message'
import { say } from '../../messages/translator'
import { damagedRecords, readSnapshot, snapshotTimes } from '../../storage/snapshots'
import type { Ward } from '../../ward/schema'
import { useEditor } from '../editor-context'
import { TextButton } from '../forms/text-button'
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
      <h3>{t`Snapshots`}</h3>
      <p className="soft">{t`Wardroster keeps the whole ward as you found it, and every five minutes while you work.`}</p>
      {times?.length === 0 && <p>{t`There are none yet.`}</p>}
      {shown !== undefined && (
        <div className="snapshots">
          <ListBox
            aria-label={t`Snapshots`}
            selectionMode="single"
            selectionBehavior="replace"
            disallowEmptySelection
            selectedKeys={[shown]}
            onSelectionChange={(keys) => keys !== 'all' && setChosen(Number([...keys][0]))}
          >
            {times?.map((time) => (
              <ListBoxItem key={time} id={time}>
                {say(momentText(time))}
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
          {t`A damaged record was put aside on ${{ time: momentText(at) }}.`}
          <TextButton
            label={t`Download it`}
            onClick={() => editor.page.download(`${t`Damaged ward`}.txt`, new Blob([text()]))}
          />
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
  if (read === 'failed') return <p className="fault">{t`This snapshot cannot be read. Choose another.`}</p>
  const { ward, differences } = read
  const [name, period] = [ward.name || t`Ward`, say(periodText(ward.period))]
  const action = (words: string, act: () => void): ReactElement => (
    <TextButton
      label={words}
      onClick={() => {
        onDone()
        act()
      }}
    />
  )
  return (
    <>
      <p>
        <Trans>
          <strong>{name}</strong>, planning {period}
        </Trans>
      </p>
      <p>{differences.length === 0 ? t`It is the same as the ward now.` : t`Compared with the ward now:`}</p>
      <ul>
        {differences.map((words) => (
          <li key={words}>{words}</li>
        ))}
      </ul>
      <div className="field-row">
        {differences.length > 0 && action(t`Restore`, () => void restoreSnapshot(editor, ward, savedAt))}
        {action(t`Open as a copy`, () => openSnapshotAsCopy(editor, ward, savedAt))}
      </div>
    </>
  )
}
