// The CSL project's locales for five languages, by their tags. Each keeps its translators and its licence, CC BY-SA 3.0.
import { createRequire } from 'node:module'

export default createRequire(import.meta.url)('@citation-js/plugin-csl/lib/locales.json')
