export { default } from 'embed:../../in-worker/mathjax/index.ts.gz'
