import { useEffect, useState, type ComponentType, type ReactElement } from 'react'

type Outcome = { readonly Loaded: ComponentType } | { readonly error: unknown }

/** As React's `lazy`, which however holds back what it has loaded until 300 ms have passed. */
export function lazily(load: () => Promise<ComponentType>): ComponentType {
  let loading: Promise<Outcome> | undefined
  let known: Outcome | undefined
  const outcomeOf = async (): Promise<Outcome> =>
    (known = await load().then(
      (Loaded) => ({ Loaded }),
      (error: unknown) => ({ error }),
    ))
  const start = (): Promise<Outcome> => (loading ??= outcomeOf())

  return function Lazy(): ReactElement | undefined {
    const [outcome, setOutcome] = useState(known)
    useEffect(() => void start().then(setOutcome), [])
    if (outcome && 'error' in outcome) throw outcome.error
    return outcome && <outcome.Loaded />
  }
}
