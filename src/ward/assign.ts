/** Changes fields in place. One set to undefined is taken out, so that the document keeps no empty field. */
export function assign<Item extends object>(item: Item, change: NoInfer<Partial<Item>>): void {
  for (const [key, value] of Object.entries(change)) {
    if (value === undefined) Reflect.deleteProperty(item, key)
    else Reflect.set(item, key, value)
  }
}
