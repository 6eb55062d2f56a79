import { t } from '@lingui/core/macro'
import { createElement, useEffect, useRef, type KeyboardEvent, type ReactElement } from 'react'
import type { Editor } from '../../editor/editor'
import type { Topic, Topics } from '../../editor/topic'
import { say } from '../../messages/translator'
import { useEditor } from '../editor-context'
import { ErrorBoundary } from '../errors/error-boundary'
import { TextButton } from '../forms/text-button'
import './answer-panel.css'
import { ANSWERS } from './answers'

/** Closing it cancels the work on its answer, and gives the keyboard back to the grid. */
export function AnswerPanel({ topic }: { readonly topic: Topic }): ReactElement {
  const editor = useEditor()
  const title = say(ANSWERS[topic.name].title)
  const heading = useRef<HTMLHeadingElement>(null)
  useEffect(() => {
    if (!editor.topic.state.isOffered) heading.current?.focus()
    // The button that changes the ward goes with the old answer, and would take the keyboard with it.
    return editor.document.subscribe(({ ward }, before) => {
      const isInAnswer = heading.current?.closest('aside')?.querySelector('.answer button:focus')
      if (ward !== before.ward && isInAnswer) heading.current?.focus()
    })
  }, [editor])
  const onKeyDown = ({ key, defaultPrevented }: KeyboardEvent): void => {
    if (key === 'Escape' && !defaultPrevented) leaveAnswer(editor)
  }
  return (
    <aside className="answer-panel card" aria-label={title} onKeyDown={onKeyDown}>
      <header>
        <h2 ref={heading} tabIndex={-1}>
          {title}
        </h2>
        <TextButton label={t`Close`} look="quiet" onClick={() => leaveAnswer(editor)} />
      </header>
      <div className="answer">
        <ErrorBoundary of="panel">{bodyOf(topic)}</ErrorBoundary>
      </div>
    </aside>
  )
}

export function leaveAnswer(editor: Editor): void {
  editor.topic.close()
  editor.selection.focusGrid()
}

function bodyOf<Name extends keyof Topics>({ name, props }: Topic<Name>): ReactElement {
  return createElement<Topics[Name]>(ANSWERS[name].Body, props)
}
