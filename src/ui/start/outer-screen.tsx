import { t } from '@lingui/core/macro'
import type { ReactElement, ReactNode } from 'react'
import { COMMANDS } from '../../editor/commands'
import { CommandButton } from '../command-button'
import { useDocument, useEditor } from '../editor-context'
import '../forms/forms.css'
import './start.css'

/** The frame of a screen that stands outside any ward. */
export function OuterScreen({
  title,
  children,
}: {
  readonly title: string
  readonly children: ReactNode
}): ReactElement {
  const editor = useEditor()
  const openName = useDocument(({ key, ward }) => (key === null ? undefined : ward.name || t`Ward`))
  return (
    <>
      <header className="top-bar outer">
        <h1>{title}</h1>
        {openName !== undefined && (
          <button
            type="button"
            className="button quiet back"
            onClick={() => editor.screens.show('roster')}
          >{t`Back to ${openName}`}</button>
        )}
        <CommandButton command={COMMANDS.open} hint={t`Open a spreadsheet or a ward file`} />
      </header>
      <main className="screen start">{children}</main>
    </>
  )
}
