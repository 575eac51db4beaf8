// The presenter's page for a phone. It holds the deck in a frame, and that deck steers the room.
const add = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties: Partial<HTMLElementTagNameMap[Tag]>) =>
  document.body.appendChild(Object.assign(document.createElement(tag), properties))

const frame = add('iframe', { name: 'remote', title: 'Current slide', tabIndex: -1, src: document.body.dataset.deck })
const count = add('output', {})
const notes = add('main', { tabIndex: 0 })
const talk = () => frame.contentWindow?.crossdeck
add('button', { textContent: 'Previous', id: 'previous', onclick: () => talk()?.previous() })
add('button', { textContent: 'Next', id: 'next', onclick: () => talk()?.next() })

addEventListener('keydown', ({ key }) => {
  if (key === 'ArrowRight' || key === 'PageDown') talk()?.next()
  if (key === 'ArrowLeft' || key === 'PageUp') talk()?.previous()
})

function connect(): void {
  const deck = talk()
  if (!deck) {
    frame.contentWindow?.addEventListener('crossdeck:ready', connect, { once: true })
    return
  }
  const show = () => {
    const { slide } = deck.place()
    count.value = `${slide + 1} / ${deck.slides().length}`
    notes.innerHTML = deck.notes(slide)
  }
  deck.onChange(show)
  show()
}
frame.addEventListener('load', connect)
