// Converts the example talk for all three backends, and says what to open.
import { execFileSync } from 'node:child_process'

execFileSync(process.execPath, ['bin/crossdeck.cjs', 'examples/talk/talk.adoc', '-b', 'all', '-D', 'out'], {
  stdio: 'inherit',
})
console.log('\nOpen any of these files in a browser. The arrow keys move, and S opens the speaker view.')
