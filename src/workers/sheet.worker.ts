import { expose } from 'comlink'
import { SheetReader } from './sheet-reader'

expose(new SheetReader())
