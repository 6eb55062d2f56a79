/** 'DDLLL-- --DDNNN' as weeks of codes. */
export function weeksOf(text: string): string[][] {
  return text.split(' ').map((week) => week.split('').map((letter) => (letter === '-' ? '' : letter)))
}
