import { createProving } from './proving'
import { serve } from './pulse'

serve(createProving())
