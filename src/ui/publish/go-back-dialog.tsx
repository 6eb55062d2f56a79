import type { ReactElement } from 'react'
import { changesWords } from '../../rules/published-words'
import { plural } from '../../rules/words'
import { goBackTo } from '../../store/publishing'
import { todayIn } from '../../ward/clock'
import { shiftAt } from '../../ward/edits'
import { wayBack } from '../../ward/publish-edits'
import { changesFrom, type Published } from '../../ward/published'
import type { Ward } from '../../ward/schema'
import { ConfirmDialog } from '../forms/confirm-dialog'
import { publishedAtWords, versionWords } from './version-words'

interface Props {
  readonly ward: Ward
  readonly published: Published
  readonly onClose: () => void
}

export function GoBackDialog({ ward, published, onClose }: Props): ReactElement {
  const { version } = published
  const entries = wayBack(ward, published)
  const today = todayIn(ward.timeZone)
  const absent = entries.filter((entry) => shiftAt(ward, entry)?.kind === 'absence').length
  const past = entries.filter(({ date }) => date < today).length
  const restored = entries.filter(({ nurse, date, code }) => code === published.codeAt(nurse, date)).length
  const lost = changesFrom(ward, published).length - restored
  return (
    <ConfirmDialog
      title={`Go back to ${versionWords(ward, version)}?`}
      confirm="Go back"
      onConfirm={() => goBackTo(published)}
      onClose={onClose}
    >
      <p>
        This takes back {changesWords(entries)} made since {publishedAtWords(ward, version)}, in locked cells too. You
        can undo it.
      </p>
      {absent > 0 && <p className="fault">It takes out {plural(absent, 'day')} of absence entered since then.</p>}
      {past > 0 && <p className="fault">It changes {plural(past, 'cell')} on days that are already past.</p>}
      {lost > 0 && (
        <p>
          {plural(lost, 'cell')} cannot be put back, because the shift has been deleted or the nurse is not on the staff
          that day.
        </p>
      )}
    </ConfirmDialog>
  )
}
