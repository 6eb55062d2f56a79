// Hours as a planner writes them: to the minute, and never as a decimal.

/** "160", "166:04", "−7:30". */
export function hoursFigure(hours: number): string {
  const minutes = Math.round(60 * Math.abs(hours))
  const sign = hours < 0 && minutes > 0 ? '−' : ''
  return `${sign}${Math.floor(minutes / 60)}${minutes % 60 === 0 ? '' : `:${String(minutes % 60).padStart(2, '0')}`}`
}

/** For a balance: "+7:30", "−4" or "0". */
export function signedHours(hours: number): string {
  return `${Math.round(60 * hours) > 0 ? '+' : ''}${hoursFigure(hours)}`
}
