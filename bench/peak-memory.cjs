// Preloaded into each timed process, to say how much memory it took at most.
process.on('exit', () => require('node:fs').writeSync(2, `\npeak-kib ${process.resourceUsage().maxRSS}\n`))
