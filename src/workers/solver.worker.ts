import { expose } from 'comlink'
import { createSolver } from './solver'

expose(createSolver())
