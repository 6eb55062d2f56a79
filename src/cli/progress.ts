import { t } from '@lingui/core/macro'

/** One line on standard error that is written over as a solve goes on. It is silent unless that is a terminal. */
export class ProgressLine {
  private words = t`Making a first roster.`
  private readonly timer = process.stderr.isTTY ? setInterval(() => this.draw(), 250) : undefined

  constructor() {
    this.draw()
  }

  show(words: string): void {
    this.words = words
    this.draw()
  }

  end(): void {
    clearInterval(this.timer)
    this.write('')
  }

  private draw(): void {
    const seconds = Math.round(process.uptime())
    this.write(t`${seconds} s  ${{ state: this.words }}  Ctrl-C stops and keeps the best.`)
  }

  private write(line: string): void {
    // A line that wraps could not be written over.
    if (this.timer) process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`)
  }
}
