// For `asciidoctor -r crossdeck/register`, which can only `require`.
if (!process.features.require_module) throw new Error('crossdeck/register needs Node 20.19, 22.12 or later')
require('../dist/asciidoctor.js').register()
