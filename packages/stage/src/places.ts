/** A moment in the talk: a slide's index in reading order, and how many of its steps have been taken. */
export interface Place {
  slide: number
  step: number
}
