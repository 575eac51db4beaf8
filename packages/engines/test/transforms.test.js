import { afterAll, expect, test } from 'vitest'
import { createEngines, elementsOf, makePortable, parseXml } from '../src/index.ts'

const engines = createEngines()
afterAll(() => engines.dispose())

/** The attributes of a box from (10, 20) to (50, 40), as other programs get it. */
async function boxWith(attributes, sheet = '') {
  const source = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100"><style>${sheet}</style><rect x="10" y="20" width="40" height="20" ${attributes}/></svg>`
  const { svg } = await makePortable(Buffer.from(source), { type: 'png', width: 200 }, { engines })
  return elementsOf(parseXml(Buffer.from(svg).toString(), 'svg')).find(({ name }) => name === 'rect').attributes
}

test.each([
  ['transform: rotate(45deg) scale(0.8, 0.5)', 'rotate(45) scale(0.8 0.5)'],
  ['transform: translate(1em, 50%)', 'translate(16 50)'],
  ['transform: translateX(50%); transform-box: fill-box', 'translate(10 20) translate(20 0) translate(-10 -20)'],
  [
    'rotate: 0.25turn; transform-box: fill-box; transform-origin: center',
    'translate(30 30) rotate(90) translate(-30 -30)',
  ],
  ['scale: 50%; transform-origin: bottom right', 'translate(200 100) scale(0.5 0.5) translate(-200 -100)'],
  ['transform: skewX(45deg); translate: 5px', 'translate(5 0) matrix(1 0 1 1 0 0)'],
  ['transform: rotateY(180deg) translate3d(1px, 2px, 3px)', 'scale(-1 1) translate(1 2)'],
  ['--turn: 30deg; transform: rotate(var(--turn))', 'rotate(30)'],
])('%j becomes the attribute %j', async (style, transform) => {
  const attributes = await boxWith('', `rect { ${style} }`)
  expect([attributes.transform, attributes.style]).toEqual([transform, undefined])
})

test.each([
  ['transform-origin="5 6"', 'translate(5 6) rotate(10) translate(-5 -6)'],
  ['style="scale: 2"', 'scale(2 2) rotate(10)'],
  ['style="transform: scale(2)"', 'scale(2 2)'],
  ['style="transform: none"', undefined],
  ['style="transform: rotate(45)"', 'rotate(10)'],
  ['style="transform: translate(calc(1px + 2%))"', 'rotate(10)'],
])('a transform attribute with %s becomes %j', async (more, transform) => {
  const attributes = await boxWith(`transform="rotate(10)" ${more}`)
  expect([attributes.transform, attributes['transform-origin']]).toEqual([transform, undefined])
})
