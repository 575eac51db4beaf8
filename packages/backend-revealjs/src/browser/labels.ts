const OWN_PARTS = '.controls, .pause-overlay, .jump-to-slide, .r-overlay'

/** Exchanges the labels of reveal.js's own parts, which it adds beside the slides whenever it needs them. */
export function translateLabels(root: Element, labels: Record<string, string>): void {
  const ours = new Map(Object.entries(labels))
  const translate = (node: Node) => {
    const label = ours.get(node.nodeValue?.toLowerCase() ?? '')
    if (label) node.nodeValue = label
    const named =
      node instanceof Element ? ['aria-label', 'placeholder'].map((name) => node.getAttributeNode(name)) : []
    for (const child of [...named, ...node.childNodes]) if (child) translate(child)
  }
  const observer = new MutationObserver(translateParts)
  function translateParts(): void {
    for (const part of root.querySelectorAll(`:scope > :is(${OWN_PARTS})`)) {
      translate(part)
      observer.observe(part, { childList: true, subtree: true })
    }
  }
  observer.observe(root, { childList: true })
  translateParts()
}
