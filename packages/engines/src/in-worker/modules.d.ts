declare module '@plantuml/core' {
  export function renderToString(
    lines: string[],
    onSuccess: (svg: string) => void,
    onError: (message: string) => void,
  ): void
}
declare module '@plantuml/core/*'
declare module 'linkedom/worker' {
  export { DOMParser, parseHTML } from 'linkedom'
}
declare module '*.wasm' {
  const bytes: Uint8Array<ArrayBuffer>
  export default bytes
}
// The package's main entry has a copy of css-tree inside.
declare module '@bramus/specificity/core' {
  export { calculateForAST } from '@bramus/specificity'
}
declare module '@bramus/specificity/compare' {
  export { compare } from '@bramus/specificity'
}
