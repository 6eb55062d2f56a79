import { t } from '@lingui/core/macro'
import { useEffect, type ReactElement } from 'react'
import { useStore } from 'zustand'
import { refreshWardList, wardList } from '../../editor/persistence/ward-list'
import { openSample } from '../../editor/wards'
import { say } from '../../messages/translator'
import { SAMPLES } from '../../samples/catalogue'
import { useEditor } from '../editor-context'
import { TextButton } from '../forms/text-button'
import { RISK_WORDS } from '../persistence/risk-words'
import { OuterScreen } from './outer-screen'
import { DeletedWard, KeptWard } from './ward-lines'

export function StartScreen(): ReactElement {
  const editor = useEditor()
  const { wards } = useStore(editor.extension(wardList))
  const risk = useStore(editor.fileReminder, (reminder) => reminder.risk)
  useEffect(() => {
    void refreshWardList(editor)
    return () => editor.extension(wardList).setState({ wards: undefined })
  }, [editor])
  // Nothing is drawn before the list is in, so that nothing moves under the pointer.
  if (!wards) return <OuterScreen title="Wardroster">{null}</OuterScreen>
  const kept = wards.filter(({ deleted }) => !deleted)
  const deleted = wards.filter((ward) => ward.deleted)

  return (
    <OuterScreen title="Wardroster">
      <section className="card" aria-labelledby="your-wards">
        <div className="card-title">
          <h2 id="your-wards">{t`Your wards`}</h2>
          <p className="soft">{t`They are kept in this browser, and never leave this computer.`}</p>
          <TextButton label={t`From my spreadsheet`} onClick={() => editor.page.chooseFile()} />
          <TextButton label={t`New ward`} look="main" onClick={() => editor.screens.show('new-ward')} />
        </div>
        {kept.length === 0 && <p>{t`You have no wards. Press New ward to set one up, or try a sample.`}</p>}
        <ul className="ward-lines">
          {kept.map((ward) => (
            <KeptWard key={ward.key} ward={ward} />
          ))}
          {deleted.map((ward) => (
            <DeletedWard key={ward.key} ward={ward} />
          ))}
        </ul>
        {risk && risk !== 'none' && <p className="soft">{t`${{ risk: RISK_WORDS[risk] }} Save each as a file too.`}</p>}
      </section>
      <section className="card" aria-labelledby="samples">
        <div className="card-title">
          <h2 id="samples">{t`Samples`}</h2>
          <p className="soft">{t`Each opens as a copy of your own, to change as you like.`}</p>
        </div>
        <ul className="samples">
          {SAMPLES.map((sample) => (
            <li key={sample.name}>
              <button type="button" onClick={() => void openSample(editor, sample)}>
                <strong>{say(sample.title)}</strong> <span>{say(sample.about)}</span>{' '}
                <small>{say(sample.source)}</small>
              </button>
            </li>
          ))}
        </ul>
      </section>
    </OuterScreen>
  )
}
