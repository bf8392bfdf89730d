/** The items with a separator between each two. */
export function separated<Item, Separator>(items: readonly Item[], separator: Separator): (Item | Separator)[] {
  return items.flatMap((item, index) => (index > 0 ? [separator, item] : [item]))
}
