import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { say } from '../../messages/translator'
import { RULE_KINDS } from '../../rules/catalogue'
import { TOPICS, type RuleKind } from '../../rules/kind'
import { ruleSentence } from '../../rules/rule-text'
import type { Ward } from '../../ward/schema'
import { Dialog } from '../forms/dialog'
import { TextButton } from '../forms/text-button'
import { firstDraft } from './draft'

interface Props {
  readonly ward: Ward
  readonly onChoose: (kind: RuleKind) => void
  readonly onClose: () => void
}

export function KindChooser({ ward, onChoose, onClose }: Props): ReactElement {
  const cancel = <TextButton label={t`Cancel`} onClick={onClose} />
  return (
    <Dialog title={t`What is the rule about?`} wide onClose={onClose} actions={cancel}>
      <div className="kinds">
        {Object.entries(TOPICS).map(([topic, heading]) => (
          <section key={topic}>
            <h3>{say(heading)}</h3>
            {RULE_KINDS.filter((kind) => kind.topic === topic).map((kind) => (
              <button key={kind.kind} type="button" onClick={() => onChoose(kind)}>
                <strong>{say(kind.title)}</strong>{' '}
                <span className="soft">{t`${{ sentence: ruleSentence(ward, firstDraft(ward, kind)) }}.`}</span>
              </button>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  )
}
