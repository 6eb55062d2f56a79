import { isTimeZone } from './clock'

/**
 * The time zone of this computer, by a name that a ward can hold. A system may give none, as with `TZ=JST-9`. Then it
 * is the first zone whose clocks agree with the system's in winter and in summer.
 */
export function systemTimeZone(): string {
  const named: string | undefined = Intl.DateTimeFormat().resolvedOptions().timeZone
  if (named && isTimeZone(named)) return named
  const year = new Date().getFullYear()
  const moments = [new Date(year, 0, 15), new Date(year, 6, 15)]
  // These names count the hours west of Greenwich.
  const hours = moments[0].getTimezoneOffset() / 60
  const fixed = `Etc/GMT${hours < 0 ? '' : '+'}${hours}`
  const agrees = (timeZone: string): boolean =>
    isTimeZone(timeZone) && moments.every((at) => at.toLocaleString('en', { timeZone }) === at.toLocaleString('en'))
  return ['UTC', fixed, ...Intl.supportedValuesOf('timeZone')].find(agrees) ?? 'UTC'
}
