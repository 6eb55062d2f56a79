// What the tabs of one browser tell each other, and the lock that the tab which edits a ward holds.

export interface TabNews {
  readonly key: string
  readonly says: 'saved' | 'hand it over' | 'handed over'
}

export class Tabs {
  private readonly channel = new BroadcastChannel('wardroster')

  tell(key: string, says: TabNews['says']): void {
    this.channel.postMessage({ key, says } satisfies TabNews)
  }

  listen(hear: (news: TabNews) => void): void {
    this.channel.addEventListener('message', ({ data }: MessageEvent<TabNews>) => hear(data))
  }

  /**
   * Resolves with the function that lets the lock go, or with undefined if it was not had. A browser gives no locks to
   * a page served over plain HTTP, or one that may store nothing. There each tab edits, and `writeRecord` guards alone.
   */
  lock(name: string, options: LockOptions, onStolen = (): void => {}): Promise<(() => void) | undefined> {
    return new Promise((settle) => {
      let isHeld = false
      const hold = (granted: Lock | null): Promise<void> | void => {
        isHeld = granted !== null
        return isHeld ? new Promise<void>((release) => settle(release)) : settle(undefined)
      }
      const request = async (): Promise<void> => navigator.locks.request(`wardroster ${name}`, options, hold)
      request().catch(() => {
        if (isHeld) onStolen()
        else settle(options.signal?.aborted ? undefined : () => {})
      })
    })
  }
}
