// Intl formats these, but does not list them on every Node release.
const RECENT_CODES: readonly string[] = ["SLE", "VED", "XCG", "ZWG"];

export const CURRENCIES: ReadonlySet<string> = new Set([...Intl.supportedValuesOf("currency"), ...RECENT_CODES]);

/** Whether `code` is an ISO 4217 code, in capitals. */
export function isCurrency(code: string): boolean {
  return CURRENCIES.has(code);
}

const placesByCurrency = new Map<string, number>();

/** Decimal places of the currency's minor unit: 2 for dollars, 0 for yen, 3 for dinars. */
export function minorPlaces(currency: string): number {
  let places = placesByCurrency.get(currency);
  if (places === undefined) {
    places = new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions().maximumFractionDigits ?? 2;
    placesByCurrency.set(currency, places);
  }
  return places;
}
