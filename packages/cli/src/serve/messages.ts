/** Where the presenter is. The id finds the slide on a backend whose conditionals gave it another index. */
export interface SharedPlace {
  id: string
  slide: number
  step: number
  /** Which page sent it, so that it does not follow itself. */
  from: string
}

/** What the server sends to a page. */
export type Message =
  | { kind: 'build'; version: string; problems: { text: string; isError: boolean }[] }
  | { kind: 'place'; place: SharedPlace }

/** What a served page is told about itself. */
export interface PageSettings {
  version: string
  steers: boolean
}
