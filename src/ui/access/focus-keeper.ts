// A control that is removed or disabled while it has the focus sends the keyboard back to the top of the page. This
// hands it to the nearest control that is left, wherever a screen has not chosen one itself.

/** An ancestor of the focused control, and those of its children that stood around the control. */
interface Step {
  readonly parent: Element
  readonly previous: Element | null
  readonly next: Element | null
}

interface Trail {
  readonly control: Element
  /** From its parent up to a child of the body: the page, a dialog or a menu. */
  readonly steps: readonly Step[]
}

const CONTROLS = 'button, summary, select, input, textarea, [tabindex="0"]'
/** They would raise a tablet's keyboard, and keep Ctrl+Z for themselves. */
const FIELDS = 'select, input, textarea'
/** Parts of the page in which a neighbour is any help. */
const PARTS = 'main, header, [role="dialog"], [role="alertdialog"]'

export function keepFocus(): () => void {
  /** The last in the page and in each layer above it, the newest first. */
  let trails: readonly Trail[] = []
  let frame = 0
  const listening = new AbortController()
  const { signal } = listening

  const onFocusIn = ({ target }: FocusEvent): void => {
    if (!(target instanceof Element)) return
    const trail = trailOf(target)
    trails = [trail, ...trails.filter((old) => layerOf(old)?.isConnected && layerOf(old) !== layerOf(trail))]
  }
  // A click on the bare page takes the focus away too, and that is meant.
  const onClick = (): void => {
    if (document.activeElement === document.body && trails[0] && isUsable(trails[0].control)) trails = []
  }
  const isLost = (): boolean => {
    const { activeElement, body } = document
    return (!activeElement || activeElement === body || activeElement.matches(':disabled')) && trails.length > 0
  }
  const recover = (): void => {
    const trail = trails.find((each) => layerOf(each)?.isConnected)
    if (trail && isLost()) heirOf(trail)?.focus({ preventScroll: true })
  }
  const changes = new MutationObserver(() => {
    if (!isLost()) return
    cancelAnimationFrame(frame)
    // A dialog gives the focus back in the frame after it closes, and goes first.
    frame = requestAnimationFrame(
      () => (frame = requestAnimationFrame(() => isUsable(trails[0]?.control) || recover())),
    )
  })

  addEventListener('focusin', onFocusIn, { signal })
  addEventListener('click', onClick, { signal, capture: true })
  changes.observe(document.body, { subtree: true, childList: true, attributeFilter: ['disabled', 'hidden'] })
  return () => {
    listening.abort()
    changes.disconnect()
    cancelAnimationFrame(frame)
  }
}

function trailOf(control: Element): Trail {
  const steps: Step[] = []
  for (let child = control; child.parentElement && child.parentElement !== document.body; child = child.parentElement)
    steps.push({ parent: child.parentElement, previous: child.previousElementSibling, next: child.nextElementSibling })
  return { control, steps }
}

function layerOf({ steps }: Trail): Element | undefined {
  return steps.at(-1)?.parent
}

function isUsable(control?: Element): control is HTMLElement {
  return control instanceof HTMLElement && !control.matches(':disabled') && control.getClientRects().length > 0
}

function heirOf({ control, steps }: Trail): HTMLElement | undefined {
  const kind = control.className
  if (isUsable(control)) return control
  for (const { parent, next, previous } of steps) {
    if (!parent.isConnected || !parent.closest(PARTS)) continue
    for (const place of [next, previous, parent]) {
      const controls = place ? controlsIn(place) : []
      const heir =
        controls.find(({ className }) => kind !== '' && className === kind) ??
        controls.find((each) => !each.matches(FIELDS))
      if (heir) return heir
    }
  }
  return startOfScreen()
}

function controlsIn(place: Element): HTMLElement[] {
  return [place, ...place.querySelectorAll(CONTROLS)].filter((each) => each.matches(CONTROLS)).filter(isUsable)
}

/** The roster's cursor, or else the screen as a whole, from which Tab goes to its first control. */
export function startOfScreen(): HTMLElement | undefined {
  const main = [...document.querySelectorAll('main')].find(isUsable)
  const cursor = main?.querySelector<HTMLElement>('[data-place][tabindex="0"]')
  if (main && !cursor) main.tabIndex = -1
  return cursor ?? main
}
