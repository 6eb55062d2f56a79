import type { ReactElement } from 'react'
import type { Text } from '../../messages/message'
import { say } from '../../messages/translator'

interface Props {
  readonly texts: readonly Text[]
  readonly className?: string
}

export function Paragraphs({ texts, className }: Props): ReactElement[] {
  return texts.map((text, rank) => (
    <p key={rank} className={className}>
      {say(text)}
    </p>
  ))
}

export function SentenceList({ texts, className }: Props): ReactElement {
  const items = texts.map((text, rank) => <li key={rank}>{say(text)}</li>)
  return <ul className={className}>{items}</ul>
}
