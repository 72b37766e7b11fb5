/** Keeps values that are slow to make. Users choose the keys, so it starts afresh once it is full. */
export class Memo<Value extends object> {
  private readonly values = new Map<string, Value>();

  constructor(private readonly capacity: number) {}

  get(key: string, make: () => Value): Value {
    const known = this.values.get(key);
    if (known) return known;
    if (this.values.size >= this.capacity) this.values.clear();
    const value = make();
    this.values.set(key, value);
    return value;
  }
}
