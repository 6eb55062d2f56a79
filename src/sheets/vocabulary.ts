// Words that head columns and rows in wards' sheets. They are hints only: a sheet in another language is read by its shape.
import { anyOf, keyOf } from '../formats/text-keys'

const namesPeople = anyOf(
  'names?|nurses?|staff|employees?|naam|medewerker|mitarbeiter(in)?|nom|agent|nombre|enfermer[ao]|nome|namn|navn|nimi|jméno|név|фио|имя|ad soyad|氏名|名前|姓名|職員|이름|성명',
)
const namesNumbers = anyOf('no|nr|number|nummer|id|code|grade|band|type|番号|編號|编号')

export const isNameHeading = (text: string): boolean => namesPeople(text) && !namesNumbers(text)
export const isSurnameHeading = anyOf(
  'surname|last ?name|family name|nachname|achternaam|apellidos?|cognome|efternamn|etternavn|efternavn|nazwisko|фамилия|^姓$',
)
export const isGivenNameHeading = anyOf(
  'first ?name|given name|forename|vorname|voornaam|prénom|förnamn|fornavn|imię|^名$',
)
export const isShiftHeading = anyOf(
  'shifts?|duty|code|dienst|schicht|poste|turno|vakt|vagt|pass|zmiana|смена|勤務|シフト|班別|班次|근무',
)
export const isDutyLabel = anyOf(
  '(early|late|night|day|morning|evening|shift|off|on call|am|pm|früh|spät|nacht|tag|dag|avond|vroeg|laat)(s|dienst)?|matin|soir|nuit|jour|mañana|tarde|noche|\\d\\d?([:.]\\d\\d)? ?[-–] ?\\d|[日夜勤班深準]',
)
export const isTotalLabel = anyOf(
  'totals?|totaal|totale|sum|summe|gesamt|count|required|needed|on duty|cover|staffing|penalty|hours|hrs|uren|stunden|heures|horas|soll|ist|итого|всего|合計|合计|計$|人数|人數|합계',
)
export const isNoteLabel = anyOf(
  'notes?|remarks?|comments?|events?|holidays?|week|wk|kw|opmerkingen|bemerkung(en)?|notas?|備考|行事|備註|备注|비고',
)
export const isHeadingLabel = anyOf(
  'teams?|groups?|ward|unit|band|students?|nurses|staff|groep|gruppe|bereich|[ée]quipe|equipo|チーム|組$|组$|팀',
)
export const isLegendLabel = anyOf('key|legend[ae]?|légende|leyenda|codes|凡例|圖例|图例|범례')
export const namesWard = anyOf(
  'ward|unit|station|afdeling|service|unidad|reparto|avdelning|avdeling|oddział|отделение|病棟|病房|병동',
)
// With and without accents, since titles are also compared as plain letters.
export const namesRequests = anyOf(
  'requests|request (sheet|form|book|list)|wishes|(dienst|frei)?w(ü|ue?)nsche|wunsch(plan|liste|buch|zettel)|(rooster)?wensen|verzoeken|souhaits|d[ée]siderata|v(œ|oe)ux|peticiones|solicitudes|richieste|pedidos|[öo]nskem[åa]l|[öo]nskeschema|(vagt|vakt)?[øo]nsker|(ty[öo]vuoro)?toiveet|pro[śs]by|po[žz]adavky|пожелания|(勤務|休み|シフト)希望|希望(休?(表|一覧|調査|申請)|シフト)|[預预]班|(희망|신청) ?근무|근무 ?(희망|신청)',
)
export const namesDeadline = anyOf(
  'by|before|due|until|deadline|bitte|abgeben|bis (zum|spätestens|spatestens)|inleveren|uiterlijk|avant|antes|entro|senast|senest|innen|mennessä|mennessa|まで|締切|締め切り|截止|까지',
)

export function isCount(text: string): boolean {
  return /^[-+]?\d+([.,/]\d+)? ?[h%]?$/.test(keyOf(text))
}

export function isTimeOfDay(text: string): boolean {
  return /^\d{1,2}[:h]\d\d(:00)?( ?[ap]m)?$/.test(keyOf(text))
}
