import { serve } from './pulse'
import { SheetReader } from './sheet-reader'

serve(new SheetReader())
