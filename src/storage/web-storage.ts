/** `localStorage` or `sessionStorage`. A browser that forbids storage throws at the very mention of either. */
export class WebStorage {
  constructor(private readonly storage: () => Storage) {}

  get(key: string): string | undefined {
    return this.attempt((storage) => storage.getItem(key)) ?? undefined
  }

  /** Says whether the browser took it. Undefined removes it. */
  set(key: string, text: string | undefined): boolean {
    const write = (storage: Storage): void =>
      text === undefined ? storage.removeItem(key) : storage.setItem(key, text)
    return this.attempt((storage) => (write(storage), true)) ?? false
  }

  keys(): string[] {
    return this.attempt(Object.keys) ?? []
  }

  private attempt<Result>(act: (storage: Storage) => Result): Result | undefined {
    try {
      return act(this.storage())
    } catch {
      return undefined
    }
  }
}
