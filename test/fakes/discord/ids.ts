let last = 1_400_000_000_000_000_000n;

export function snowflake(): string {
  last += 1n;
  return String(last);
}
