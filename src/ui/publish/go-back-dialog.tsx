import { plural, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { goBackTo } from '../../editor/publishing'
import { changesText } from '../../planning/published-text'
import { breaksPromise } from '../../ward/cells'
import { shiftAt } from '../../ward/edits'
import { cellsToRevert } from '../../ward/publish-edits'
import { changesFrom, versionsOf, type Published } from '../../ward/published'
import type { Ward } from '../../ward/schema'
import { useFirstOpenDay } from '../answers/use-first-open-day'
import { useEditor } from '../editor-context'
import { ConfirmDialog } from '../forms/confirm-dialog'
import { publishedAtText, versionText } from './version-text'

interface Props {
  readonly ward: Ward
  readonly published: Published
  readonly onClose: () => void
}

export function GoBackDialog({ ward, published, onClose }: Props): ReactElement {
  const editor = useEditor()
  const { version } = published
  const from = useFirstOpenDay()
  const entries = cellsToRevert(ward, published, from).filter(({ insteadOf }) => insteadOf === undefined)
  const changes = changesFrom(ward, published)
  const open = changes.filter(({ date }) => date >= (from ?? date))
  const past = changes.length - open.length
  const absent = open.filter((change) => shiftAt(ward, change)?.kind === 'absence').length
  const restored = entries.filter(({ nurse, date, code }) => code === published.codeAt(nurse, date)).length
  const promises = entries.filter((entry) => breaksPromise(ward, entry, entry.code)).length
  const lost = open.length - absent - restored
  return (
    <ConfirmDialog
      title={t`Go back to ${{ version: versionText(ward, version) }}?`}
      confirm={t`Go back`}
      disabled={entries.length === 0}
      onConfirm={() => goBackTo(editor, published)}
      onClose={onClose}
    >
      <p>
        {entries.length > 0
          ? t`This takes back ${{ changes: changesText(entries) }} made since ${{ time: publishedAtText(ward, version) }}, in locked cells too. You can undo it.`
          : t`Nothing can be taken back.`}
      </p>
      {absent > 0 && (
        <p className="fault">
          {t`It keeps ${plural(absent, { one: '# day', other: '# days' })} of absence entered since then. Any shift of those days that a colleague took over is open again.`}
        </p>
      )}
      {promises > 0 && (
        <p className="fault">{t`It breaks ${plural(promises, { one: '# promise', other: '# promises' })}.`}</p>
      )}
      {past > 0 && <p>{t`It keeps ${plural(past, { one: '# change', other: '# changes' })} on days that are past.`}</p>}
      {lost > 0 && (
        <p>
          {t`${plural(lost, { one: '# cell', other: '# cells' })} cannot be put back, because the shift has been deleted or would be split, or the nurse is not on the staff that day.`}
        </p>
      )}
      {version !== versionsOf(ward).at(-1) && (
        <p>{t`What then differs from the latest version is locked, so that Solve keeps it.`}</p>
      )}
    </ConfirmDialog>
  )
}
