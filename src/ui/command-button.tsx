import type { MouseEvent, ReactElement } from 'react'
import type { Command } from '../editor/commands'
import { keysOf } from '../editor/keys'
import { say } from '../messages/translator'
import { useDocument, useEditor } from './editor-context'
import { keyWords } from './key-words'

interface Props {
  readonly command: Command
  /** What the button says, where that is not the command's name. */
  readonly label?: string
  /** What its tooltip says, likewise. */
  readonly hint?: string
  readonly look?: 'primary' | 'quiet'
  readonly disabled?: boolean
}

export function CommandButton({ command, label, hint, look, disabled }: Props): ReactElement {
  const editor = useEditor()
  const key = useDocument(({ ward }) => keysOf(command, ward).at(0))
  const words = hint ?? say(command.name)
  const run = ({ detail: clicks }: MouseEvent): void => {
    if (clicks > 1 && command.isToggle) return
    command.run(editor)
    if (command.scope === 'grid') editor.selection.focusGrid()
  }
  return (
    <button
      type="button"
      className={`button ${look ?? ''}`}
      title={key === undefined ? words : `${words} (${keyWords(key)})`}
      disabled={disabled}
      onClick={run}
      // The keyboard stays in the grid, so that the planner can type on.
      onMouseDown={(event) => event.preventDefault()}
    >
      {label ?? say(command.name)}
    </button>
  )
}
