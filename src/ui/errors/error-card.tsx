// What stands in for a part that has failed. It is in the first load and needs little, so that it cannot fail too.
import { msg, t } from '@lingui/core/macro'
import { useEffect, useRef, type ReactElement } from 'react'
import { createPortal } from 'react-dom'
import { COMMANDS } from '../../editor/commands'
import { saveWardFile } from '../../editor/files'
import { say } from '../../messages/translator'
import { useDocument, useEditor, useScreen } from '../editor-context'
import { TextButton } from '../forms/text-button'
import './error-card.css'

interface Props {
  readonly of: 'screen' | 'panel' | 'part'
  readonly fault: 'crash' | 'load' | 'scoring'
  readonly onRetry?: () => void
  readonly onClose?: () => void
}

const TITLES = {
  screen: msg`This screen could not be shown`,
  panel: msg`This panel could not be shown`,
  part: msg`A part of the page could not be shown`,
}

const CAUSES = {
  crash: msg`Wardroster ran into a fault of its own. Nothing was lost, and you can carry on.`,
  load: msg`It could not be loaded. Nothing was lost. Check the connection, and reload the page.`,
  scoring: msg`Wardroster ran into a fault of its own while checking this ward against its rules. Nothing was lost. Undo your last change, or turn rules off under Rules until the roster comes back.`,
}

export function ErrorCard({ of, fault, onRetry, onClose }: Props): ReactElement {
  const editor = useEditor()
  const isOpen = useDocument(({ key }) => key !== null)
  const toUndo = useDocument(({ past }) => past.at(-1)?.label)
  const { screen } = useScreen()
  const heading = useRef<HTMLHeadingElement>(null)
  useEffect(() => {
    // The keyboard went with the part that failed, or else a floating card would be hard to reach.
    if (of === 'part' || document.activeElement === document.body) heading.current?.focus()
  }, [of])

  const card = (
    <div role="alert" className={`fault-card card of-${of}`}>
      <h2 ref={heading} tabIndex={-1}>
        {say(TITLES[of])}
      </h2>
      <p>{say(CAUSES[fault])}</p>
      <div className="fault-actions">
        {fault === 'crash' && button(t`Try again`, onRetry)}
        {fault === 'load' &&
          button(t`Reload the page`, () => void editor.autosave.saveNow().finally(() => location.reload()))}
        {isOpen && button(t`Save file`, () => void saveWardFile(editor))}
        {fault !== 'load' && toUndo !== undefined && button(t`Undo ${toUndo}`, () => COMMANDS.undo.run(editor))}
        {of === 'screen' && screen !== 'start' && button(t`All wards`, () => editor.screens.show('start'))}
        {isOpen && screen === 'start' && button(t`Back to the roster`, () => editor.screens.show('roster'))}
        {button(t`Close`, onClose)}
      </div>
    </div>
  )
  return of === 'part' ? createPortal(card, document.body) : card
}

function button(label: string, act?: () => void): ReactElement | undefined {
  return act && <TextButton label={label} onClick={() => act()} />
}
