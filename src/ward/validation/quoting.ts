// How numbers and her own texts stand in the sentence for a fault.

/** "20,000". */
export function grouped(n: number): string {
  return n.toLocaleString('en')
}

export function clipped(text: string, most = 60): string {
  return text.length > most ? `${text.slice(0, most)}…` : text
}
