/** Numbers things from 0, giving things with equal keys one number. */
export class Interner<Item> {
  readonly items: Item[] = []
  private readonly ids = new Map<string | number, number>()

  idOf(key: string | number, item: Item): number {
    let id = this.ids.get(key)
    if (id === undefined) {
      id = this.items.push(item) - 1
      this.ids.set(key, id)
    }
    return id
  }
}

/** Numbers lists of numbers. The empty list is 0. */
export class ListInterner extends Interner<readonly number[]> {
  constructor() {
    super()
    this.add([])
  }

  add(list: readonly number[]): number {
    return this.idOf(list.join(), list)
  }
}
