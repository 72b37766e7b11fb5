/** A map that forgets: each entry after its time, and the oldest once it is full. */
export class ExpiringMap<Value> {
  private readonly entries = new Map<string, { readonly value: Value; readonly expiry: number }>();

  constructor(private readonly capacity: number) {}

  get(key: string): Value | undefined {
    const entry = this.entries.get(key);
    return entry && entry.expiry > Date.now() ? entry.value : undefined;
  }

  set(key: string, value: Value, lifeMs: number): void {
    const now = Date.now();
    this.entries.delete(key);
    for (const [oldest, { expiry }] of this.entries) {
      if (expiry > now && this.entries.size < this.capacity) break;
      this.entries.delete(oldest);
    }
    this.entries.set(key, { value, expiry: now + lifeMs });
  }

  delete(key: string): void {
    this.entries.delete(key);
  }
}
