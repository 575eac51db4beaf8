// A Gantt chart asks for the date: for its line at today, and for a task that has no start.
const RealDate = Date

/** Has `new Date()` give the noon of that day, so that all of the day's builds agree. */
export function setToday(day = '2000-01-01'): void {
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, given) => Reflect.construct(target, given.length > 0 ? given : [`${day}T12:00`]),
  })
}

/** The day of the build is seldom that of the talk, so the line stays only if the author styled it, and it is in view. */
export function markToday(svg: Element, text: string): void {
  const [left = 0, , width = 0] = svg.getAttribute('viewBox')?.split(' ').map(Number) ?? []
  for (const line of svg.querySelectorAll('line.today')) {
    const x = Number(line.getAttribute('x1'))
    if (!text.includes('todayMarker') || !(x > left && x < left + width)) line.remove()
  }
}
