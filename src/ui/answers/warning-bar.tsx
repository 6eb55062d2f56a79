import { msg, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import type { Warning } from '../../advice/warnings/warnings'
import { COMMANDS } from '../../editor/commands'
import { listText, type Text } from '../../messages/message'
import { say } from '../../messages/translator'
import { useDocument, useEditor, useScreen } from '../editor-context'
import { TextButton } from '../forms/text-button'
import { useRosterStatus } from '../roster/roster-status'
import { useWarnings } from './use-warnings'
import './warning-bar.css'

/** It stands at the foot of every tab, where its coming and going moves nothing from under the pointer. */
export function WarningBar(): ReactElement {
  const { warnings, isCurrent } = useWarnings()
  const hasStaff = useDocument(({ ward }) => ward.nurses.length > 0)
  return (
    <div aria-live="polite">{hasStaff && warnings.length > 0 && <Bar warnings={warnings} isCurrent={isCurrent} />}</div>
  )
}

interface Props {
  readonly warnings: readonly Warning[]
  readonly isCurrent: boolean
}

function Bar({ warnings, isCurrent }: Props): ReactElement | null {
  const editor = useEditor()
  const [showsAll, setShowsAll] = useState(false)
  const { screen } = useScreen()
  const { unsolved } = useRosterStatus()
  const { about } = warnings[0]
  // Beside a roster, the list of problems says which preferences are missed.
  if (about !== 'musts' && screen === 'roster' && !unsolved) return null
  return (
    <section className={`warning-bar ${about}`} aria-label={t`Warnings`} aria-busy={!isCurrent}>
      <strong>{about === 'musts' ? t`Cannot be done` : t`Worth knowing`}</strong>
      <ul>
        {warnings.slice(0, showsAll ? undefined : 1).map(({ text, rules }, rank) => (
          <li key={rank}>
            {say(text)}{' '}
            {rules.length > 0 && (
              <span className="soft">{t`Limited by ${{ rules: listText(rules.map(quoted), 'and') }}.`}</span>
            )}
          </li>
        ))}
      </ul>
      {warnings.length > 1 && (
        <TextButton
          label={showsAll ? t`Show fewer` : t`Show all ${{ count: warnings.length }}`}
          aria-expanded={showsAll}
          onClick={() => setShowsAll(!showsAll)}
        />
      )}
      {about === 'musts' && <TextButton label={t`What can I do?`} onClick={() => COMMANDS.why.run(editor)} />}
    </section>
  )
}

function quoted(rule: Text): Text {
  return msg`“${rule}”`
}
