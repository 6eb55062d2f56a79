import { expose } from 'comlink'
import wasm from 'highs/runtime?url'
import { loadLp } from './highs'
import { createProving } from './proving'

expose(createProving(() => loadLp(wasm)))
