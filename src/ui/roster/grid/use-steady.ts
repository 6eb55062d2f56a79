import { useState } from 'react'

/** The same value as before, for as long as the new one is equal to it. */
export function useSteady<Value>(value: Value): Value {
  const [steady, setSteady] = useState(value)
  if (steady === value || JSON.stringify(steady) === JSON.stringify(value)) return steady
  setSteady(() => value)
  return value
}
