// One editor: its parts, made and wired here. Commands are functions of it, in the files beside this one.
import { PlanCache } from '../planning/plan-cache'
import { OpenDocument } from './document'
import { DragControl } from './drag'
import type { Environment } from './environment'
import { HolidayFiller } from './holiday-filler'
import { LetterTyping } from './letter-typing'
import { Notices } from './notices'
import { Autosave } from './persistence/autosave'
import { DiskFile } from './persistence/disk-file'
import { FileReminder } from './persistence/file-reminder'
import { TabRole } from './persistence/tab-role'
import { UnsavedInputs } from './persistence/unsaved-inputs'
import { Screens } from './screens'
import { Selection } from './selection'
import { SheetPreview } from './sheet-preview'
import { SolveControl } from './solve-control'
import { Store } from './store'
import { USUAL_TOOLS } from './tools'
import { OpenTopic } from './topic'

export type Editor = Readonly<ReturnType<typeof createParts>> & {
  /** State that only some screens know of. It is made on first use, and belongs to this editor like any other part. */
  readonly extension: <Extension>(create: (editor: Editor) => Extension) => Extension
}

export function createEditor(environment: Environment): Editor {
  const extensions = new Map<unknown, unknown>()
  const editor: Editor = {
    ...createParts(environment),
    extension<Extension>(create: (editor: Editor) => Extension) {
      if (!extensions.has(create)) extensions.set(create, create(editor))
      return extensions.get(create) as Extension
    },
  }
  return editor
}

/** Each part is given only those before it, and subscribes to them in this order. */
// oxlint-disable-next-line typescript/explicit-function-return-type -- The editor's type is read from this.
function createParts(environment: Environment) {
  const base = { ...environment, plans: new PlanCache(), notices: new Notices(), tools: new Store(USUAL_TOOLS) }
  const open = { ...base, document: new OpenDocument(base) }
  const solving = { ...open, selection: new Selection(open), solver: new SolveControl(open) }
  const shown = { ...solving, screens: new Screens(solving) }
  const saved = { ...shown, autosave: new Autosave(shown), fileReminder: new FileReminder(shown) }
  return {
    ...saved,
    typing: new LetterTyping(saved),
    drag: new DragControl(saved),
    topic: new OpenTopic(saved),
    preview: new SheetPreview(saved),
    tabRole: new TabRole(saved),
    diskFile: new DiskFile(saved),
    holidays: new HolidayFiller(saved),
    unsavedInputs: new UnsavedInputs(),
  }
}
