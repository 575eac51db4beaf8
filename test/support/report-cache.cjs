// For `node --require`: says on standard error whether V8 took the cached code that a script was given.
const vm = require('node:vm')

vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options)
    if (options?.cachedData)
      console.error(`cache for ${options.filename} was ${this.cachedDataRejected ? 'rejected' : 'accepted'}`)
  }
}
