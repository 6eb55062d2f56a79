import { useState } from 'react'

/** The same value as before, for as long as the new one is equal to it. */
export function useStableValue<Value>(value: Value): Value {
  const [stable, setStable] = useState(value)
  if (stable === value || JSON.stringify(stable) === JSON.stringify(value)) return stable
  setStable(() => value)
  return value
}
