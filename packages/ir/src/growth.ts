/** How far a short slide grows into its room, under a theme that asks for that. */
export const GROWTH = {
  /** Few sizes of text, so that the slides of a talk still look alike. */
  scales: [1.24, 1.12],
  /** The part of the room that grown text may take. */
  mostHeight: 0.8,
  /** Beyond this, a photo would be blurred. */
  mostZoom: 3,
} as const
