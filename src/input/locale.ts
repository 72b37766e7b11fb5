export const FALLBACK_LOCALE = "en-US";

/** The tag as Intl knows it (`de_DE.UTF-8` is `de-DE`), or undefined when Intl has no number format for it. */
export function supportedLocale(tag: string): string | undefined {
  try {
    const { baseName } = new Intl.Locale(tag.trim().replace(/\..*/s, "").replaceAll("_", "-"));
    return Intl.NumberFormat.supportedLocalesOf(baseName)[0];
  } catch {
    return undefined;
  }
}
