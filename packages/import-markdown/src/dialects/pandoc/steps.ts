// Incremental lists, and the pauses between blocks.
import {
  addClass,
  type Element,
  element,
  hasClass,
  isElement,
  isNamed,
  isUnseen,
  type Node,
  seenIn,
} from '../../tree.js'

/** A list that is quoted does the opposite of the others. */
function stepThroughLists(parent: Element, isIncremental: boolean): void {
  const isOn = hasClass(parent, 'incremental') || (isIncremental && !hasClass(parent, 'nonincremental'))
  parent.children = parent.children.map((child) => {
    if (!isElement(child) || isUnseen(child)) return child
    const [only, other] = child.name === 'blockquote' ? seenIn(child.children) : []
    const isTurned = !other && isNamed(only, 'ul', 'ol')
    if (isOn && (child.name === 'li' || child.name === 'dt')) addClass(child, 'fragment')
    stepThroughLists(child, isOn !== isTurned)
    return isTurned ? { ...child, name: 'div' } : child
  })
}

/** All that follows `. . .` comes together, up to the next one. */
function stepAtPauses(parent: Element): void {
  const result: Node[] = []
  let into = result
  for (const child of parent.children) {
    if (isElement(child)) stepAtPauses(child)
    if (isElement(child) && child.name === '#pause') {
      into = []
      result.push(element('div', child.position, into, { class: 'fragment' }))
    } else into.push(child)
  }
  parent.children = result
}

export function readSteps(section: Element, isIncremental: boolean): void {
  stepThroughLists(section, isIncremental)
  stepAtPauses(section)
}
