// A deck without AsciiDoc:  node deck-from-data.js > tides.html
import { render } from 'crossdeck'
import { build } from 'crossdeck/ir'

const HARBOURS = [
  { name: 'North Quay', tides: { '04:10': 4.2, '10:25': 0.8 } },
  { name: 'South Basin', tides: { '05:40': 3.1, '11:50': 1.1 } },
]

const slideFor = ({ name, tides }) => {
  const rows = Object.entries(tides).map(([time, metres]) => [time, `${metres} m`])
  return build.slide(name, [build.table(['Time', 'Height'], rows)])
}

const deck = build.deck([build.slide("Today's tides", [], { kind: 'title' }), ...HARBOURS.map(slideFor)])
const { files } = await render(deck, { backend: 'deckjs' })
process.stdout.write(files[0].content)
