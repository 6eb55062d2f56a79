import type { ReactElement } from 'react'
import type { ChangeList } from '../../formats/exports/change-list'
import { printable } from '../../formats/exports/printable'

/** Each nurse's changes, to cut out and hand over. */
export function ChangeSlips({ list }: { readonly list: ChangeList }): ReactElement {
  return (
    <div className="slips">
      {list.nurses.map(({ id, name, sentences }) => (
        <section key={id} className="slip changes">
          <h2>
            <bdi>{printable(name)}</bdi>
          </h2>
          <p>{list.heading}</p>
          <ul>
            {sentences.map((sentence) => (
              <li key={sentence}>{sentence}</li>
            ))}
          </ul>
        </section>
      ))}
    </div>
  )
}
