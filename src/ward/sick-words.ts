/** A pattern for what wards call sickness, in the languages that spreadsheets come in. */
export const SICK_WORDS =
  'sick\\p{L}*|ill|ziek\\p{L}*|krank\\p{L}*|maladie|malattia|baja|sjuk|syk|syg|больничный|病|병가'
