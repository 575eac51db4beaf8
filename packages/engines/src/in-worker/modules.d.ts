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
declare module 'bmpimagejs' {
  export function decode(file: ArrayBuffer): { pixels: Uint8Array<ArrayBuffer>; width: number; height: number }
}
// The package's own types would bring Node's into all files.
declare module 'utif2/UTIF' {
  type Page = { width?: number; height: number; [tag: `t${number}`]: number[] | undefined }
  const UTIF: {
    decode(file: ArrayBuffer): Page[]
    decodeImage(file: ArrayBuffer, page: Page): void
    toRGBA8(page: Page): Uint8Array
  }
  export default UTIF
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
