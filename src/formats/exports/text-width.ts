/** A Chinese, Japanese or Korean character is as wide as two others. */
export function textWidth(text: string): number {
  return text.length + (text.match(/[\u3000-\u9FFF\uAC00-\uD7A3]/g)?.length ?? 0)
}
