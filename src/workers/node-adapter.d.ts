// Comlink ships the adapter as .mjs, and its types only under the name of a .js file that it does not ship.
declare module 'comlink/dist/esm/node-adapter.mjs' {
  export { default } from 'comlink/dist/esm/node-adapter'
}
