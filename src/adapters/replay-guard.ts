const WINDOW_SECONDS = 300;

/** Whether a request's stamp, in Unix seconds, is within five minutes of now in either direction. */
export function isFresh(timestamp: string): boolean {
  return /^\d{1,12}$/.test(timestamp) && Math.abs(Date.now() / 1000 - Number(timestamp)) <= WINDOW_SECONDS;
}

/** Remembers keys for as long as a request can stay fresh, and at most `capacity` of them. */
export class RecentKeys {
  private readonly expiries = new Map<string, number>();

  constructor(private readonly capacity: number = 200_000) {}

  /** Records `key`, and tells whether it is new. */
  isFirstSight(key: string): boolean {
    const now = Date.now();
    for (const [oldest, expiry] of this.expiries) {
      if (expiry > now && this.expiries.size < this.capacity) break;
      this.expiries.delete(oldest);
    }
    if (this.expiries.has(key)) return false;
    this.expiries.set(key, now + 2 * WINDOW_SECONDS * 1000);
    return true;
  }
}
