// How a workbook prints. The library can say only "landscape", so the rest is put into its XML.
import type { Feature } from 'write-excel-file/universal'
import {
  findElement,
  getOrderOfSiblings,
  getSelfClosingTagMarkup,
  insertElementMarkupAccordingToOrderOfSiblings,
  replaceElement,
  sanitizeTextContent,
} from 'write-excel-file/utility'

export interface PrintSetup {
  readonly sheet: string
  /** These, and the first column, are repeated on each page. */
  readonly headerRows: number
  readonly pagesWide: number
  /** 0 for as many as it takes. */
  readonly pagesTall: number
}

const PAPER = { letter: 1, a4: 9 }
const LETTER_REGIONS = new Set(['US', 'CA', 'MX', 'PH', 'CL', 'CO', 'VE', 'CR', 'GT', 'PA', 'DO', 'SV', 'PR'])
const MARGIN_INCHES = 0.4

export function usualPaper(locale?: string): keyof typeof PAPER {
  const { region = '' } = new Intl.Locale(new Intl.DateTimeFormat(locale).resolvedOptions().locale)
  return LETTER_REGIONS.has(region) ? 'letter' : 'a4'
}

export function printSetup({ sheet, headerRows, pagesWide, pagesTall }: PrintSetup): Feature<Blob> {
  const margins = Object.fromEntries(['left', 'right', 'top', 'bottom'].map((side) => [side, MARGIN_INCHES]))
  // Any sheet after the first is a list, which is one page wide.
  const elements = (isFirst: boolean): string[] => [
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    getSelfClosingTagMarkup('pageMargins', { ...margins, header: 0, footer: 0 }),
    getSelfClosingTagMarkup('pageSetup', {
      paperSize: PAPER[usualPaper()],
      orientation: 'landscape',
      fitToWidth: isFirst ? pagesWide : 1,
      fitToHeight: isFirst ? pagesTall : 0,
    }),
  ]
  const order = getOrderOfSiblings('xl/worksheets/sheet{id}.xml', 'worksheet') ?? []
  const quoted = `'${sanitizeTextContent(sheet).replaceAll("'", "''")}'`
  const repeated = `${quoted}!$A:$A,${quoted}!$1:$${headerRows}`
  const titles = `<definedNames><definedName name="_xlnm.Print_Titles" localSheetId="0">${repeated}</definedName></definedNames>`
  return {
    files: {
      transform: {
        'xl/worksheets/sheet{id}.xml': {
          transform: (xml, _, { sheetIndex }) =>
            elements(sheetIndex === 0).reduce(
              (all, one) => insertElementMarkupAccordingToOrderOfSiblings(all, one, order, 'worksheet'),
              xml,
            ),
        },
        'xl/workbook.xml': {
          transform: (xml) => {
            const names = findElement(xml, 'definedNames')
            return names ? replaceElement(xml, names, titles) : xml
          },
        },
      },
    },
  }
}
