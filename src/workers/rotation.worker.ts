import { expose } from 'comlink'
import { ROTATION_JOBS } from './rotation-jobs'

expose(ROTATION_JOBS)
