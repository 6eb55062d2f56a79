import { expose } from 'comlink'
import { createAdviser } from './adviser'
import { QUESTIONS } from './questions'

expose(createAdviser(QUESTIONS))
