// `@crossdeck/stage`, under the name that it was released with.
export type { Driver, Place, Player, PlayerAdapter, Presentation, Talk } from '@crossdeck/stage'
export { addStepMarkers, countSteps, prepareSlides, present, publish, readConfig, startPlayer } from '@crossdeck/stage'
