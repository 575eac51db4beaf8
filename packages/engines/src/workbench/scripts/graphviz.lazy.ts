export { default } from 'embed:../../in-worker/graphviz.ts.gz'
