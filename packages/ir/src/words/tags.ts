/** The form of a tag. Longer names for the language itself, such as `german`, are reserved and mean nothing. */
export const LANGUAGE_TAG = /^[a-zA-Z]{2,3}(?:-[a-zA-Z0-9]{1,8})*$/

/** A language's name as a valid tag, so `pt_BR` becomes `pt-BR`. Nothing if it cannot be one. */
export function languageTagOf(name: string | undefined): string | undefined {
  // The first use of `Intl` takes some time.
  if (name === undefined || /^[a-z]{2}$/.test(name)) return name
  const tag = name.trim().replaceAll('_', '-')
  try {
    return LANGUAGE_TAG.test(tag) ? Intl.getCanonicalLocales(tag)[0] : undefined
  } catch {
    // It throws for parts in the wrong order, and for one that is repeated.
    return undefined
  }
}

/** The deck's language as a valid tag. A deck from JSON may have any text there. */
export const languageOf = ({ language }: { language?: string }): string => languageTagOf(language) ?? 'en'
