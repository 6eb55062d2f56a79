import { t } from '@lingui/core/macro'
import { useMemo, useState, type ReactElement } from 'react'
import { COMMANDS } from '../../editor/commands'
import { compareWith } from '../../editor/publishing'
import { say } from '../../messages/translator'
import { changesText } from '../../planning/published-text'
import { changesFrom } from '../../ward/published'
import type { Ward } from '../../ward/schema'
import { useEditor, useSolve } from '../editor-context'
import { ErrorBoundary } from '../errors/error-boundary'
import { PublishingDialogs } from './publish-button'
import './published-line.css'
import type { Compared } from './use-published'
import { publishedAtText, versionText } from './version-text'

/** Under the grid of a published period: the legend of its marks, and the ways on from them. */
export function PublishedLine({
  ward,
  published,
}: {
  readonly ward: Ward
  readonly published: Compared
}): ReactElement {
  const editor = useEditor()
  const [isListing, setListing] = useState(false)
  const running = useSolve((solve) => solve.running)
  const changes = useMemo(() => changesFrom(ward, published), [ward, published])
  const version = versionText(ward, published.version)
  return (
    <section className="published-line" aria-label={t`Published roster`}>
      <p title={t`Published on ${{ time: publishedAtText(ward, published.version) }}`}>
        {changes.length > 0 && <i className="changed" />}
        {published.earlier ? t`Compared with the earlier ${version}` : t`Published as ${version}`}
        {` · ${say(changesText(changes))}`}
      </p>
      <button type="button" aria-haspopup="dialog" onClick={() => setListing(true)}>
        {t`Changes and versions`}
      </button>
      {published.earlier ? (
        <button type="button" onClick={() => compareWith(editor)}>
          {t`Compare with the latest`}
        </button>
      ) : (
        <button
          type="button"
          title={t`Look for the lowest penalty, however many shifts that changes`}
          disabled={running}
          onClick={() => COMMANDS.solveFreely.run(editor)}
        >
          {say(COMMANDS.solveFreely.name)}
        </button>
      )}
      <ErrorBoundary of="part" onClose={() => setListing(false)}>
        {isListing && <PublishingDialogs first="changes" onClose={() => setListing(false)} />}
      </ErrorBoundary>
    </section>
  )
}
