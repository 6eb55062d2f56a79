import { createProving } from '../solving/proving'
import { serve } from './heartbeat'

serve(createProving())
