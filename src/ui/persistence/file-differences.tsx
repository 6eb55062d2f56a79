import { t } from '@lingui/core/macro'
import { useMemo, type ReactElement } from 'react'
import type { Ward } from '../../ward/schema'
import { differenceWords } from './difference-words'

/** How the ward in a file differs from the one in this browser. */
export function FileDifferences({ inFile, here }: { readonly inFile: Ward; readonly here: Ward }): ReactElement {
  const differences = useMemo(() => differenceWords(inFile, here), [inFile, here])
  if (differences.length === 0) return <p>{t`The file holds the same ward as this browser.`}</p>
  return (
    <div className="file-differences">
      <p>{t`The file, compared with the ward in this browser:`}</p>
      <ul>
        {differences.map((words) => (
          <li key={words}>{words}</li>
        ))}
      </ul>
    </div>
  )
}
