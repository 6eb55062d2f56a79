import type { ReactElement } from 'react'
import { RULE_KINDS } from '../../rules/catalogue'
import { TOPICS, type RuleKind } from '../../rules/kind'
import { ruleSentence } from '../../rules/rule'
import type { Ward } from '../../ward/schema'
import { Dialog } from '../forms/dialog'
import { draftFault, firstDraft } from './draft'

interface Props {
  readonly ward: Ward
  readonly onChoose: (kind: RuleKind) => void
  readonly onClose: () => void
}

export function KindChooser({ ward, onChoose, onClose }: Props): ReactElement {
  const cancel = (
    <button type="button" className="button" onClick={onClose}>
      Cancel
    </button>
  )
  return (
    <Dialog title="What is the rule about?" wide onClose={onClose} actions={cancel}>
      <div className="kinds">
        {TOPICS.map((topic) => (
          <section key={topic}>
            <h3>{topic}</h3>
            {RULE_KINDS.filter((kind) => kind.topic === topic).map((kind) => (
              <button key={kind.kind} type="button" onClick={() => onChoose(kind)}>
                <strong>{kind.title}</strong> <span className="soft">{exampleOf(ward, kind)}.</span>
              </button>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  )
}

function exampleOf(ward: Ward, kind: RuleKind): string {
  const draft = firstDraft(ward, kind)
  if (!draftFault(draft)) return ruleSentence(ward, draft)
  return kind.sentence.replaceAll(/\{(\w+)\}/g, (_, name: string) => {
    const field = kind.fields[name]
    return field.input.type === 'nurses' ? 'a colleague' : field.words(draft.fields[name], ward)
  })
}
