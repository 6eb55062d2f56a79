// An editor for a test, with a store of its own and stand-ins for the page and the workers.
import { createEditor, type Editor } from '../editor/editor'
import type { Environment } from '../editor/environment'
import { say } from '../messages/translator'
import { Database, newId } from '../storage/database'
import { WebStorage } from '../storage/web-storage'
import { datesOf } from '../ward/calendar'
import type { Ward } from '../ward/schema'

const nothing = (): void => {}
const never = (): Promise<never> => new Promise(nothing)

/** Saving needs `fake-indexeddb/auto`, and fails quietly without it. */
export function testEditor(ward?: Ward, { workers, clock }: Partial<Environment> = {}): Editor {
  const forbidden = new WebStorage(() => localStorage)
  const tabs = { tell: nothing, listen: nothing, lock: () => Promise.resolve(nothing) }
  const editor = createEditor({
    storage: { database: new Database(`test ${newId()}`), local: forbidden, session: forbidden, tabs },
    workers: workers ?? {
      startSolver: () => ({
        prepare: never,
        solve: never,
        update: nothing,
        stop: nothing,
        dispose: nothing,
        isDead: () => false,
      }),
      advice: { ask: () => nothing },
    },
    // With no time passing, a small ward is scored at once however busy the machine is.
    clock: clock ?? { now: () => Date.UTC(2027, 0, 15), elapsed: () => 0 },
    page: {
      isHidden: () => false,
      drawn: () => Promise.resolve(),
      chooseFile: nothing,
      download: nothing,
      print: nothing,
      storageRisk: () => Promise.resolve('none'),
    },
  })
  if (ward) editor.document.open('ward', ward)
  if (ward) layOut(editor)
  return editor
}

/** As the grid does when it is shown. */
function layOut({ document: { ward }, selection }: Editor): void {
  selection.setLayout({
    ...selection.state.layout,
    nurses: ward.nurses.map(({ id }) => id),
    dates: datesOf(ward.period),
  })
}

export function noticeOf({ notices }: Editor): string | undefined {
  return notices.state.notice && say(notices.state.notice.text)
}
