// A shared talk in which one page reaches the server through a proxy that goes silent.
import { expect, test } from 'vitest'
import { expectScreens, expectToSee } from './support/browser.js'
import { proxyFor } from './support/proxy.js'
import { share, visit } from './support/serve.js'

const TALK = ['One', 'Two', 'Three', 'Four', 'Five'].map((title) => `== ${title}`).join('\n\n')

async function roomWithBadNetworkFor(who) {
  const { origin, presenter } = await share({ 'talk.adoc': TALK })
  const proxy = await proxyFor(origin)
  const open = (name, url) => visit(name === who ? proxy.through(url) : url)
  const projector = await open('projector', `${presenter}deckjs/`)
  await expectScreens(projector, 'PageDown', ['Two'])
  const phone = await open('phone', presenter)
  const expectPhoneAt = (number) => expect.poll(() => phone.locator('nav output').innerText()).toBe(`${number} / 5`)
  await expectPhoneAt(2)
  return {
    proxy,
    projector,
    expectPhoneAt,
    tapNext: () => phone.getByRole('button', { name: 'Next' }).click(),
    expectFailures: (count) => expect.poll(() => phone.getByText('Your move failed').count()).toBe(count),
    /** Where the server has the talk. */
    async slideOfRoom() {
      const stream = (await fetch(`${origin}/deckjs/.events`)).body.getReader()
      const welcome = Buffer.from((await stream.read()).value).toString()
      await stream.cancel()
      return JSON.parse(/^data: (.*)/.exec(welcome)[1]).place.id
    },
  }
}

test('the phone says that a move failed and sends it again, and a late copy does not undo the next', async () => {
  const { proxy, projector, tapNext, expectFailures, slideOfRoom } = await roomWithBadNetworkFor('phone')
  proxy.cut()
  await tapNext()
  await expectFailures(1)
  await expectToSee(projector, 'Two')
  await tapNext()
  proxy.mend()
  await expectToSee(projector, 'Four')
  await expectFailures(0)
  await tapNext()
  await expectToSee(projector, 'Five')

  expect(proxy.lostMoves()).not.toEqual([])
  await proxy.deliverLate()
  expect(await slideOfRoom()).toBe('_five')
})

test("a phone's move gives way to one that was made at the projector meanwhile", async () => {
  const { proxy, projector, tapNext, expectFailures, expectPhoneAt, slideOfRoom } = await roomWithBadNetworkFor('phone')
  proxy.cut()
  await tapNext()
  await expectFailures(1)
  await expectScreens(projector, 'End', ['Five'])
  await expect.poll(slideOfRoom).toBe('_five')
  await proxy.deliverLate()
  proxy.mend()
  await expectPhoneAt(5)
  expect(await slideOfRoom()).toBe('_five')
})

test('a move whose answer was lost is not made twice', async () => {
  const { proxy, projector, tapNext, expectFailures, expectPhoneAt, slideOfRoom } = await roomWithBadNetworkFor('phone')
  proxy.cut(['down'])
  await tapNext()
  await expectToSee(projector, 'Three')
  await expectFailures(1)
  await expectScreens(projector, 'Home', ['One'])
  proxy.mend()
  await expectPhoneAt(1)
  expect(await slideOfRoom()).toBe('_one')
})

test('a projector whose stream went silent says so, and catches up', async () => {
  const { proxy, projector, tapNext } = await roomWithBadNetworkFor('projector')
  const signs = () => projector.getByText('Reconnecting').count()
  proxy.cut()
  await tapNext()
  await expect.poll(signs).toBe(1)
  proxy.mend()
  await expectToSee(projector, 'Three')
  await expect.poll(signs).toBe(0)
})

test('a projector that moved on alone takes the phone along', async () => {
  const { proxy, projector, tapNext, expectPhoneAt, slideOfRoom } = await roomWithBadNetworkFor('projector')
  proxy.cut()
  await expectScreens(projector, 'End', ['Five'])
  await tapNext()
  await expect.poll(slideOfRoom).toBe('_three')
  proxy.mend()
  await expectPhoneAt(5)
  await expectToSee(projector, 'Five')
})

test("it does so too if it hears of the phone's move before its own has arrived", async () => {
  const { projector, tapNext, expectPhoneAt, slideOfRoom } = await roomWithBadNetworkFor('projector')
  await projector.route('**/.place', (route) => route.abort())
  await expectScreens(projector, 'End', ['Five'])
  await tapNext()
  await expect.poll(slideOfRoom).toBe('_three')
  await projector.unrouteAll()
  await expectPhoneAt(5)
  await expectToSee(projector, 'Five')
})

test('a projector whose move arrived without an answer still agrees with the phone in the end', async () => {
  const { proxy, projector, tapNext, expectPhoneAt, slideOfRoom } = await roomWithBadNetworkFor('projector')
  proxy.cut(['down'])
  await expectScreens(projector, 'PageDown', ['Three'])
  await expectPhoneAt(3)
  // So that its stream is back before its move is sent again.
  await projector.route('**/.place', (route) => route.abort())
  await tapNext()
  await expect.poll(slideOfRoom).toBe('_four')
  const signs = () => projector.getByText('Reconnecting').count()
  await expect.poll(signs).toBe(1)
  proxy.mend()
  await expect.poll(signs).toBe(0)
  await projector.unrouteAll()
  await expectPhoneAt(3)
  await expectToSee(projector, 'Three')
})
