import { png } from './pictures.js'

export const LAYOUT_FILES = { 'a.png': png(400, 250, () => [0, 128, 128]) }

/** One slide of each kind, under these ids. */
export const LAYOUTS = `= Storing the wind: Why batteries matter
Ana Roe <ana@example.org>
:slides-number:
:slides-footer: Coastal Forum

[#section]
== What storage does

[#short]
== Three reasons

* Wind blows at night
* Prices swing *tenfold*
* Lines take https://example.org[a decade]

[#fact.fact]
== 90%

cheaper than in 2010

[#statement.statement]
== Storage turns weather into a *schedule*

[#cards.cards]
== Kinds

.Lithium
Hours

.Hydro
Days, when there is a hill with a lake on top of it

.Hydrogen
Seasons

[#numbered]
== Plan

[.cards]
. Measure
. Size the battery for the evening
. Ask
. Build
. Sell

[#side]
== Offshore

image::a.png[background,side=right]

Words that are many enough to wrap before they reach the picture

[#picture]
== Picture

image::a.png[Teal]

[#code]
== Code

[source,python]
----
def charge(price: float, level=0.5):  # cheap
    return "buy"
----

TIP: Keep \`a\` reserve.

[#agenda]
== Today

toc::[]
`

export const distinct = (boxes, measure) => [...new Set(boxes.map((box) => Math.round(box[measure])))]

/** Shows a slide, and gives the boxes of some of its elements in the slide's own pixels. */
export const boxesOn = (page, id, selector) =>
  page.evaluate(
    async ([wanted, inner]) => {
      await window.crossdeck.measure()
      window.crossdeck.follow(`#${wanted}`)
      const slide = document.getElementById(wanted)
      const origin = slide.getBoundingClientRect()
      const scale = origin.height / 720
      return [...slide.querySelectorAll(inner)].map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect()
        const size = Number.parseFloat(getComputedStyle(element).fontSize)
        return {
          x: (x - origin.x) / scale,
          y: (y - origin.y) / scale,
          width: width / scale,
          height: height / scale,
          size,
        }
      })
    },
    [id, selector],
  )
