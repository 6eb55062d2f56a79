import { expose } from 'comlink'
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs'
import { parentPort } from 'node:worker_threads'
import { createProving } from '../solving/proving'

if (parentPort) expose(createProving(), nodeEndpoint(parentPort))
