import { expose } from 'comlink'
import { createProving } from './proving'

expose(createProving())
