import { expect, test } from 'vitest'
import { addStepMarkers, countSteps, isShown, numberSteps, showStep, stepShowing } from '../src/steps.ts'
import { pageWith } from './page.js'

const step = (index, text, effect = '') =>
  `<p class="fragment ${effect}" ${index === undefined ? '' : `data-fragment-index="${index}"`}>${text}</p>`
const word = (text) => `<b>${text}</b>`
const slideWith = (...content) => pageWith(`<section>${content.join('')}</section>`).document.querySelector('section')
const wordsIn = (slide) => [...slide.querySelectorAll('b')]

/** What can be seen after no step, after one, and so on. */
const screensOf = (slide) =>
  Array.from({ length: countSteps(slide) + 1 }, (_, taken) => {
    showStep(slide, taken)
    return wordsIn(slide)
      .filter(isShown)
      .map((each) => each.textContent)
      .join('')
  })

test('gaps between steps close, and those without an index come last', () => {
  const slide = slideWith(step(undefined, word('a')), step(10, word('b')), step(2, word('c')), step(10, word('d')))
  numberSteps(slide)
  expect(screensOf(slide)).toEqual(['', 'c', 'bcd', 'abcd'])
})

test('a step in the notes takes no key press', () => {
  const slide = slideWith(step(0, 'a'), `<aside class="notes">${step(1, 'b')}</aside>`)
  numberSteps(slide)
  expect(countSteps(slide)).toBe(1)
})

test.each([
  ['', ['', 'a', 'ab']],
  ['fade-out', ['a', '', 'b']],
  ['highlight-red', ['a', 'a', 'ab']],
  ['fade-in-then-out', ['', 'a', 'b']],
])('a step with the effect "%s" shows %j', (effect, screens) => {
  expect(screensOf(slideWith(step(0, word('a'), effect), step(1, word('b'))))).toEqual(screens)
})

test('a step that passes stays for the steps inside it', () => {
  const passing = `<div class="fragment fade-in-then-out" data-fragment-index="0">${word('a')}${step(1, word('b'))}</div>`
  expect(screensOf(slideWith(passing, step(2, word('c'))))).toEqual(['', 'a', 'ab', 'c'])
})

test('an element comes into view with the last of the steps around it', () => {
  const nested = `<div class="fragment" data-fragment-index="2">${step(0, word('c'))}</div>`
  expect(wordsIn(slideWith(word('a'), step(1, word('b'), 'grow'), nested)).map(stepShowing)).toEqual([0, 0, 3])
})

test("a framework gets one marker for each step, also after the steps' number changed", () => {
  const slide = slideWith(step(0, 'a'), step(0, 'b'), step(1, 'c'))
  addStepMarkers(slide, 'marker')
  expect(slide.querySelectorAll('.marker')).toHaveLength(2)
  slide.querySelector('[data-fragment-index="1"]').remove()
  addStepMarkers(slide, 'marker')
  expect(slide.querySelectorAll('.marker')).toHaveLength(1)
})
