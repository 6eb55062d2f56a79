import type { ReactElement } from 'react'
import { Announcement } from '../access/announcer'
import '../forms/forms.css'
import './reasons.css'

/** An answer in a few words. A screen reader says this much, and leaves the rest to be read at leisure. */
export function Verdict({ tone, text }: { readonly tone?: 'good' | 'bad'; readonly text: string }): ReactElement {
  return (
    <p className={`verdict ${tone ?? ''}`}>
      {text}
      <Announcement text={text} />
    </p>
  )
}
