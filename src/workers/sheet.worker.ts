import { SheetReader } from '../sheets/sheet-reader'
import { serve } from './heartbeat'

serve(new SheetReader())
