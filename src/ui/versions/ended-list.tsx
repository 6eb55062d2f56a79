import { t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import type { Versioned } from '../../ward/histories'
import { useDocument } from '../editor-context'
import { figure } from '../figures'
import { TextButton } from '../forms/text-button'
import { useChangeDate } from '../forms/use-change-date'
import { datesWords } from './version-words'
import './versions.css'

interface Props<Item> {
  readonly title: string
  /** The last version of each. */
  readonly ended: readonly Item[]
  readonly wordsOf: (version: Item) => string
  readonly onHistory: (id: string) => void
  readonly onResume: (id: string) => void
}

/** Rules or cover lines that no longer hold, folded away. */
export function EndedList<Item extends Versioned>(props: Props<Item>): ReactElement | undefined {
  const { title, ended, wordsOf, onHistory, onResume } = props
  const period = useDocument(({ ward }) => ward.period)
  const { shown } = useChangeDate()
  const [isOpen, setOpen] = useState(false)
  if (ended.length === 0) return undefined
  return (
    <details className="ended-list" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {title} · {figure(ended.length)}
      </summary>
      <ul>
        {isOpen &&
          ended.map((version) => (
            <li key={version.id}>
              <span>
                <span className="version-dates">{datesWords(version, period, shown)}</span> {wordsOf(version)}
              </span>
              <TextButton label={t`History`} look="quiet" onClick={() => onHistory(version.id)} />
              <TextButton label={t`Bring back`} onClick={() => onResume(version.id)} />
            </li>
          ))}
      </ul>
    </details>
  )
}
