// These plug-ins come without types.
declare module 'markdown-it-*' {
  import type { MarkdownIt } from 'markdown-it'

  const plugin: (parser: MarkdownIt) => void
  export default plugin
  export const full: (parser: MarkdownIt, options: { shortcuts: object }) => void
}
