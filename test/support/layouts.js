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
