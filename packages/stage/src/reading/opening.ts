// Runs in the page's head, before anything is painted.
import { wantedView } from './choice.js'

const { dataset } = document.documentElement
if (dataset.reading === 'offered' && wantedView() === 'read') dataset.reading = 'chosen'
else delete dataset.reading
