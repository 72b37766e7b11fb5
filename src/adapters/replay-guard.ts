import { ExpiringMap } from "./expiring-map.js";

const WINDOW_SECONDS = 300;

/** Whether a request's stamp, in Unix seconds, is within five minutes of now in either direction. */
export function isFresh(timestamp: string): boolean {
  return /^\d{1,12}$/.test(timestamp) && Math.abs(Date.now() / 1000 - Number(timestamp)) <= WINDOW_SECONDS;
}

/** Remembers keys for as long as a request can stay fresh. */
export class RecentKeys {
  private readonly seen = new ExpiringMap<true>(200_000);

  /** Records `key`, and tells whether it is new. */
  isFirstSight(key: string): boolean {
    if (this.seen.get(key)) return false;
    this.seen.set(key, true, 2 * WINDOW_SECONDS * 1000);
    return true;
  }
}
