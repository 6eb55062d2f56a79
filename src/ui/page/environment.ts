// The browser, as an editor uses it.
import type { Environment } from '../../editor/environment'
import { storageRisk } from '../../storage/storage-risk'
import { browserStorage } from '../../storage/ward-storage'
import { AdviceClient } from '../../workers/advice-browser'
import { startSolver } from '../../workers/solver-browser'

export const FILE_CHOOSER_ID = 'file-chooser'

const LONGEST_DRAWING_MS = 150

export function browserEnvironment(): Environment {
  return {
    storage: browserStorage(),
    workers: { startSolver, advice: new AdviceClient() },
    clock: { now: () => Date.now(), elapsed: () => performance.now() },
    page: {
      isHidden: () => document.hidden,
      drawn,
      chooseFile: () => document.getElementById(FILE_CHOOSER_ID)?.click(),
      download,
      print: () => window.print(),
      storageRisk,
    },
  }
}

/** A hidden page draws nothing. */
async function drawn(): Promise<void> {
  if (document.hidden) return
  await new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve))
    setTimeout(resolve, LONGEST_DRAWING_MS)
  })
}

function download(name: string, content: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(content), download: name })
  link.click()
  // The browser reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}
