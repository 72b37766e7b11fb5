/** Owners take turns, so that one owner's backlog holds another back by one item at most. */
export class FairQueue<Item> {
  /** In the order of their next turn; never holds an empty line. */
  private readonly lines = new Map<string | undefined, Set<Item>>();
  private count = 0;

  get size(): number {
    return this.count;
  }

  sizeFor(owner: string | undefined): number {
    return this.lines.get(owner)?.size ?? 0;
  }

  add(owner: string | undefined, item: Item): void {
    this.lines.set(owner, (this.lines.get(owner) ?? new Set<Item>()).add(item));
    this.count++;
  }

  remove(owner: string | undefined, item: Item): void {
    const line = this.lines.get(owner);
    if (line?.delete(item)) this.count--;
    if (line?.size === 0) this.lines.delete(owner);
  }

  take(): Item | undefined {
    const [next] = this.lines;
    if (!next) return undefined;
    const [owner, line] = next;
    const [item] = line;
    this.lines.delete(owner);
    this.lines.set(owner, line);
    if (item !== undefined) this.remove(owner, item);
    return item;
  }
}
