// Whatever the planner needs to know about where the work is kept. It is not loaded lazily, since it must work when little else does.
import { t } from '@lingui/core/macro'
import { lazy, useState, type ReactElement, type ReactNode } from 'react'
import { useStore } from 'zustand'
import { COMMANDS } from '../../editor/commands'
import { canKeepDiskFile } from '../../editor/persistence/disk-file'
import { say } from '../../messages/translator'
import { CommandButton } from '../command-button'
import { useDocument, useEditor, useTools } from '../editor-context'
import { ErrorBoundary } from '../errors/error-boundary'
import { TextButton } from '../forms/text-button'
import { STORE_FAULT_WORDS, diskFaultWords } from './fault-words'
import './persistence.css'
import { REMINDER_WORDS } from './risk-words'

const BackupsDialog = lazy(async () => ({ default: (await import('./backups-dialog')).BackupsDialog }))
const DiskConflictDialog = lazy(async () => ({ default: (await import('./disk-conflict-dialog')).DiskConflictDialog }))

export function PersistenceBars(): ReactElement {
  const editor = useEditor()
  const backupsOpen = useTools((tools) => tools.backupsOpen)
  const isFollowing = useDocument((open) => open.isFollowing)
  const fault = useStore(editor.autosave, (saving) => saving.fault)
  const [isComparing, setComparing] = useState(false)
  const compare = (): void => {
    editor.tools.setState({ backupsOpen: false })
    setComparing(true)
  }
  return (
    <>
      {fault && (
        <Bar title={t`Not saved`} words={say(STORE_FAULT_WORDS[fault])} isFault>
          <CommandButton command={COMMANDS.save} />
        </Bar>
      )}
      <div aria-live="polite">
        {isFollowing ? (
          <Bar
            title={t`Following`}
            words={t`This ward is being edited in another tab. Its changes show here as they are saved.`}
          >
            <TextButton label={t`Edit here`} onClick={() => editor.tabRole.takeOver()} />
          </Bar>
        ) : (
          !fault && <FileBar onCompare={compare} />
        )}
      </div>
      <ErrorBoundary of="part" onClose={() => editor.tools.setState({ backupsOpen: false })}>
        {backupsOpen && <BackupsDialog onCompare={compare} />}
      </ErrorBoundary>
      <ErrorBoundary of="part" onClose={() => setComparing(false)}>
        {isComparing && <DiskConflictDialog onClose={() => setComparing(false)} />}
      </ErrorBoundary>
    </>
  )
}

function FileBar({ onCompare }: { readonly onCompare: () => void }): ReactElement | null {
  const editor = useEditor()
  const { name, fault, isBehind } = useStore(editor.diskFile)
  const isDue = useStore(editor.fileReminder, (reminder) => reminder.isDue)
  const risk = useStore(editor.fileReminder, (reminder) => reminder.risk ?? 'none')
  // The browser's permission lapses at each restart, and is not worth asking for until there is something to write.
  if (name !== undefined && fault && (isBehind || fault !== 'not allowed')) {
    return (
      <Bar title={t`Backup`} words={diskFaultWords(name, fault)}>
        {fault === 'not allowed' && <TextButton label={t`Allow`} onClick={() => void editor.diskFile.allow()} />}
        {fault === 'changed' && <TextButton label={t`Compare…`} onClick={onCompare} />}
        <CommandButton command={COMMANDS.backups} />
      </Bar>
    )
  }
  if (name !== undefined || !isDue) return null
  return (
    <Bar title={t`Backup`} words={say(REMINDER_WORDS[risk])}>
      {canKeepDiskFile() && (
        <TextButton label={t`Keep a file up to date…`} onClick={() => void editor.diskFile.choose()} />
      )}
      <CommandButton command={COMMANDS.save} />
      {risk === 'weekly' && <TextButton label={t`How to install…`} onClick={() => COMMANDS.backups.run(editor)} />}
      <TextButton
        label={risk === 'weekly' ? t`Remind me later` : t`Remind me tomorrow`}
        onClick={() => editor.fileReminder.putOff()}
      />
    </Bar>
  )
}

interface BarProps {
  readonly title: string
  readonly words: string
  readonly isFault?: boolean
  readonly children: ReactNode
}

function Bar({ title, words, isFault, children }: BarProps): ReactElement {
  return (
    <section className={isFault ? 'persistence-bar failed' : 'persistence-bar'} aria-label={title}>
      <strong>{title}</strong>
      <p role={isFault ? 'alert' : undefined}>{words}</p>
      {children}
    </section>
  )
}
