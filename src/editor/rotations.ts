// Designing rotations, and putting them into the roster. Past days of a published period stay as they are.
import { msg, plural, t } from '@lingui/core/macro'
import type { Design, DesignOptions } from '../advice/rotations/design'
import type { RotationProposal } from '../advice/rotations/proposal'
import { listText, type Text } from '../messages/message'
import { plainOf } from '../ward/all-cells'
import type { IsoDate } from '../ward/calendar'
import { writeRoster } from '../ward/cells'
import { layAhead, layUpToNextPeriod } from '../ward/rotation-ahead'
import { addRotation, changeRotation } from '../ward/rotation-edits'
import { hasBegun, layRotations } from '../ward/rotations'
import type { Rotation, Ward } from '../ward/schema'
import type { Editor } from './editor'
import type { Recipe } from './history'
import { Store } from './store'

type DesignState =
  { readonly stage: 'none' | 'running' | 'outdated' } | { readonly stage: 'done'; readonly design: RotationProposal }

/** A design on its way, or waiting for an answer. It outlasts the screen, but not a change to the ward. */
class RotationDesigner extends Store<DesignState> {
  private cancel: (() => void) | undefined
  /** Each design has the next seed, so that designing again tries another way. */
  private seed = 0

  constructor(private readonly editor: Editor) {
    super({ stage: 'none' })
    editor.document.subscribe(({ key, revision }, before) => {
      const isLost = key === before.key && ['running', 'done'].includes(this.state.stage)
      if (revision !== before.revision) this.moveTo({ stage: isLost ? 'outdated' : 'none' })
    })
  }

  start(options: Omit<DesignOptions, 'seed'>): void {
    const { workers, document, notices } = this.editor
    this.moveTo({ stage: 'running' })
    const seeded = { ...options, seed: ++this.seed }
    this.cancel = workers.advice.ask(document.ward, 'design', seeded, {
      onAnswer: (design) => this.moveTo({ stage: 'done', design }),
      onFailure: () => {
        this.drop()
        notices.warn(msg`Designing stopped unexpectedly. Nothing was lost. Press Design to try again.`)
      },
    })
  }

  drop(): void {
    this.moveTo({ stage: 'none' })
  }

  private moveTo(state: DesignState): void {
    this.cancel?.()
    this.setState(state, true)
  }
}

/** An extension. */
export const designer = (editor: Editor): RotationDesigner => new RotationDesigner(editor)

/** One step of undo with what it changes in the later periods. The open one changes when the rotation is applied. */
export function editRotations(
  { document, notices }: Editor,
  label: Text,
  recipe: Recipe,
  { token, news }: { readonly token?: symbol; readonly news?: Text } = {},
): boolean {
  let days = 0
  function change(draft: Ward): void {
    const before = plainOf(draft)
    recipe(draft)
    days = layAhead(draft, before)
  }
  const isMade = document.edit(label, change, token)
  const ofLater = msg`${plural(days, { one: '# day', other: '# days' })} in later periods changed with the rotation. What is published or locked stays.`
  const told = [...(news ? [news] : []), ...(days > 0 ? [ofLater] : [])]
  if (isMade && told.length > 0) notices.tell(listText(told, 'space'))
  return isMade
}

export function applyRotation({ document }: Editor, rotation: Rotation): boolean {
  const { name } = rotation
  return document.edit(msg`applying ${name}`, (draft) => layRotation(draft, rotation, document.firstOpenDay))
}

/** In place. One that starts later is brought forward. */
export function layRotation(ward: Ward, rotation: Rotation, from?: IsoDate): void {
  const { id, places } = rotation
  if (!hasBegun(rotation, ward.period)) changeRotation(ward, id, {})
  const nurses = places.map(({ nurse }) => nurse)
  layUpToNextPeriod(ward, nurses, from)
}

/** In place. Without the roster that was built around them, only their own nurses' rows change. */
export function takeDesign(ward: Ward, { rotations, month }: Design, withRoster: boolean, from?: IsoDate): void {
  for (const { weeks, places } of rotations) addRotation(ward, weeks, places, 'prefer', rotationName)
  const nurses = rotations.flatMap(({ places }) => places.map(({ nurse }) => nurse))
  if (withRoster && month) writeRoster(ward, month.roster, from)
  else layRotations(ward, nurses, from)
}

export function rotationName(number: number): string {
  return t`Rotation ${number}`
}
