declare module '*/bibtex-parser/dist/esm/verbatim.js' {
  export function parse(text: string): {
    /** One that could not be read has no `input`. The fields are TeX, with each `@string` put in. */
    entries: { type: string; key: string; fields: Record<string, string>; input: string }[]
    errors: { error: string; input?: string }[]
  }
}
