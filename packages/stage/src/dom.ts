export const all = <Found extends Element = HTMLElement>(root: ParentNode, selector: string): Found[] => [
  ...root.querySelectorAll<Found>(selector),
]

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value)
  element.append(...children)
  return element
}

/** Sets a `data-*` attribute, or removes it. An unchanged one is left alone, which spares the browser a restyle. */
export function setData(element: HTMLElement, name: string, value: string | undefined): void {
  if (element.dataset[name] === value) return
  if (value === undefined) delete element.dataset[name]
  else element.dataset[name] = value
}

/** Resolves when the element has loaded, or has failed to. */
export function settled(element: Element, loaded = 'load'): Promise<unknown> {
  return new Promise((resolve) => {
    for (const type of [loaded, 'error']) element.addEventListener(type, resolve, { once: true, capture: true })
  })
}
