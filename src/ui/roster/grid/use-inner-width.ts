import { useLayoutEffect, useState, type RefObject } from 'react'

/** The width inside an element, less its scrollbar. */
export function useInnerWidth(element: RefObject<HTMLElement | null>): number {
  const [room, setRoom] = useState(Infinity)
  useLayoutEffect(() => {
    const { current } = element
    if (!current) return undefined
    // Nothing has a width while the page is printed.
    const look = (): void => setRoom((before) => current.clientWidth || before)
    const sizing = new ResizeObserver(look)
    sizing.observe(current)
    look()
    return () => sizing.disconnect()
  }, [element])
  return room
}
