import { createElement, useEffect, useRef, type KeyboardEvent, type ReactElement } from 'react'
import { useDocument } from '../../editor/document'
import { focusGrid } from '../../editor/selection'
import { closeTopic, useTopic, type Topic, type Topics } from '../../editor/topic'
import { ErrorBoundary } from '../errors/error-boundary'
import './answer-panel.css'
import { ANSWERS } from './answers'

/** Closing it cancels the work on its answer, and gives the keyboard back to the grid. */
export function AnswerPanel({ topic }: { readonly topic: Topic }): ReactElement {
  const { title } = ANSWERS[topic.name]
  const heading = useRef<HTMLHeadingElement>(null)
  useEffect(() => {
    if (!useTopic.getState().isOffered) heading.current?.focus()
    // The button with which she changes the ward goes with the old answer, and would take the keyboard with it.
    return useDocument.subscribe(({ ward }, before) => {
      const isInAnswer = heading.current?.closest('aside')?.querySelector('.answer button:focus')
      if (ward !== before.ward && isInAnswer) heading.current?.focus()
    })
  }, [])
  const onKeyDown = ({ key, defaultPrevented }: KeyboardEvent): void => {
    if (key === 'Escape' && !defaultPrevented) leaveAnswer()
  }
  return (
    <aside className="answer-panel card" aria-label={title} onKeyDown={onKeyDown}>
      <header>
        <h2 ref={heading} tabIndex={-1}>
          {title}
        </h2>
        <button type="button" className="button quiet" onClick={leaveAnswer}>
          Close
        </button>
      </header>
      <div className="answer">
        <ErrorBoundary of="panel">{bodyOf(topic)}</ErrorBoundary>
      </div>
    </aside>
  )
}

export function leaveAnswer(): void {
  closeTopic()
  focusGrid()
}

function bodyOf<Name extends keyof Topics>({ name, props }: Topic<Name>): ReactElement {
  return createElement<Topics[Name]>(ANSWERS[name].Body, props)
}
