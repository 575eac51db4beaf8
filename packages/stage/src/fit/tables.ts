import { all, setData } from '../dom.js'
import { boxesIn } from './pieces.js'

/** Digits with their separators, and perhaps a sign, a currency or a short unit. */
const NUMBER = /^\D{0,3}\d[\d\p{P}\u00a0\u202f]*\D{0,3}$/u

/** Where words may break, a number would turn into several. So a cell whose longest word is one keeps all its words. */
export function keepNumbersWhole(content: HTMLElement): void {
  for (const cell of all(content, 'td, th')) {
    const [longest = ''] = cell.textContent.split(/[ \n]/).sort((a, b) => b.length - a.length)
    if (NUMBER.test(longest)) setData(cell, 'unbroken', '')
  }
}

/** The height of the head that a page repeats if it starts at `top`, in the body of a table. */
export function headAbove(content: HTMLElement, top: number): number {
  const boxOf = (element: Element) => boxesIn(content)(element.getBoundingClientRect())
  const head = all(content, 'thead:not(td *)').find(
    (each) => boxOf(each).bottom <= top + 2 && boxOf(each.parentElement ?? each).bottom > top + 4,
  )
  return head ? boxOf(head).bottom - boxOf(head).top : 0
}

/** A table's head stays at the top of a page. This hides the rows that have slid in behind it. */
export function hideRowsBehindHead(content: HTMLElement, height: number): void {
  const toBox = boxesIn(content)
  const isBehind = (row: HTMLElement) => height > 0 && toBox(row.getBoundingClientRect()).bottom <= height + 3
  const rows = all(content, 'thead ~ tbody > tr')
  const behind = new Set(rows.filter(isBehind))
  for (const row of rows) setData(row, 'turned', behind.has(row) ? '' : undefined)
  setData(content, 'headed', height > 0 ? '' : undefined)
}
