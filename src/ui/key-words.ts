const IS_APPLE = /Mac|iPad|iPhone/.test(navigator.userAgent)

/** A key as it is printed on her keyboard. */
export function keyWords(key: string): string {
  return key
    .replace('Ctrl+', IS_APPLE ? '⌘' : 'Ctrl+')
    .replace('ArrowUp', '↑')
    .replace('ArrowDown', '↓')
    .replace('Escape', 'Esc')
}
