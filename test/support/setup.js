// Runs before each test file. The files of one worker share their modules, and so could not each do this on import.
import { afterAll } from 'vitest'
import { closeBrowser } from './browser.js'

afterAll(closeBrowser)
