import { t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { compareWith } from '../../editor/publishing'
import { changeListOf, changeListText, type NurseChanges } from '../../formats/exports/change-list'
import { capitalised, listText } from '../../messages/message'
import { say } from '../../messages/translator'
import { versionsOf } from '../../ward/published'
import type { Ward } from '../../ward/schema'
import { Paragraphs } from '../answers/sentences'
import { useEditor, useSolve } from '../editor-context'
import { print } from '../export/print-job'
import { writeClipboard } from '../export/write-clipboard'
import { Checkbox } from '../forms/checkbox'
import { Dialog } from '../forms/dialog'
import { Select } from '../forms/select'
import { TextButton } from '../forms/text-button'
import './publish.css'
import type { Compared } from './use-published'
import { publishedAtText, versionText } from './version-text'

interface Props {
  readonly ward: Ward
  readonly published: Compared
  readonly onPublish: () => void
  readonly onGoBack: () => void
  readonly onClose: () => void
}

/** The kind of an absence is asked for each time, as in the exports. */
export function ChangesDialog({ ward, published, onPublish, onGoBack, onClose }: Props): ReactElement {
  const editor = useEditor()
  const [absences, setAbsences] = useState(false)
  const [copied, setCopied] = useState('')
  const isSolving = useSolve(({ running }) => running)
  const versions = versionsOf(ward)
  const list = changeListOf(ward, published, { absences })
  const isEmpty = list.nurses.length === 0

  async function copy(nurse?: NurseChanges): Promise<void> {
    try {
      await writeClipboard(changeListText(list, nurse && [nurse]))
      setCopied(nurse ? t`Copied the changes for ${{ nurse: nurse.name }}.` : t`Copied the changes for everyone.`)
    } catch {
      setCopied(t`The browser did not allow copying. Select the text and copy it yourself.`)
    }
  }

  const actions = (
    <>
      <p className="copied soft" aria-live="polite">
        {copied}
      </p>
      <TextButton label={t`Copy all`} disabled={isEmpty} onClick={() => void copy()} />
      <TextButton label={t`Print`} disabled={isEmpty} onClick={() => print(editor, { pages: 'changes', list })} />
      {!published.earlier && <TextButton label={t`Publish again…`} disabled={isEmpty} onClick={onPublish} />}
      <TextButton label={t`Done`} look="main" onClick={onClose} />
    </>
  )
  return (
    <Dialog title={t`Changes and versions`} onClose={onClose} actions={actions} wide>
      <div className="field-row versions">
        <Select
          label={t`Changes since`}
          options={versions
            .map((version, at) => {
              const name = listText([capitalised(versionText(ward, version)), publishedAtText(ward, version)], 'comma')
              return [at, at === versions.length - 1 ? t`${name} (latest)` : say(name)] as const
            })
            .toReversed()}
          value={versions.indexOf(published.version)}
          onChange={(at) => {
            compareWith(editor, versions[at])
            setCopied('')
          }}
        />
        <TextButton label={t`Go back to this version…`} disabled={isEmpty} onClick={onGoBack} />
        {list.holdsAbsences && (
          <Checkbox label={t`Show the kind of each absence`} value={absences} onChange={setAbsences} />
        )}
      </div>
      {isEmpty && <p>{t`Nothing has changed since this version.`}</p>}
      {!isEmpty && (
        <ul className="change-list" aria-label={t`Changes for each nurse`}>
          {list.nurses.map((nurse) => (
            <li key={nurse.id}>
              <h3>{nurse.name}</h3>
              <div>
                <Paragraphs texts={nurse.sentences} />
              </div>
              <TextButton
                label={t`Copy`}
                aria-label={t`Copy the changes for ${{ nurse: nurse.name }}`}
                onClick={() => void copy(nurse)}
              />
            </li>
          ))}
        </ul>
      )}
      {isSolving && <p className="fault">{t`The solver is still running, so this list may yet change.`}</p>}
    </Dialog>
  )
}
