export const BIBTEX_STYLES = ['ieee', 'apa', 'chicago-author-date'] as const
export const BIBTEX_ORDERS = ['appearance', 'alphabetical'] as const
