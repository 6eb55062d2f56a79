import { Suspense, createElement, useEffect, useRef, type ReactElement } from 'react'
import { focusGrid } from '../../store/selection'
import { closeTopic, type Topic, type Topics } from '../../store/topic'
import './answer-panel.css'
import { ANSWERS } from './answers'

/** Closing it cancels the work on its answer, and gives the keyboard back to the grid. */
export function AnswerPanel({ topic }: { readonly topic: Topic }): ReactElement {
  const { title } = ANSWERS[topic.name]
  const heading = useRef<HTMLHeadingElement>(null)
  useEffect(() => heading.current?.focus(), [])
  return (
    <aside className="answer-panel card" aria-label={title}>
      <header>
        <h2 ref={heading} tabIndex={-1}>
          {title}
        </h2>
        <button type="button" className="button quiet" onClick={leaveAnswer}>
          Close
        </button>
      </header>
      <div className="answer">
        <Suspense>{bodyOf(topic)}</Suspense>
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
