declare module '@plantuml/core' {
  export function renderToString(
    lines: string[],
    onSuccess: (svg: string) => void,
    onError: (message: string) => void,
  ): void
}
declare module '@plantuml/core/*'
declare module 'cssom' {
  export function parse(css: string): CSSStyleSheet
}
declare module 'linkedom/worker' {
  export { DOMParser, parseHTML } from 'linkedom'
}
declare module '*.wasm' {
  const bytes: Uint8Array<ArrayBuffer>
  export default bytes
}
