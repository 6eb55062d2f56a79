// XML elements that remember whether they were read, so that nothing in a file is passed over in silence.
import { msg } from '@lingui/core/macro'
import { XMLParser, XMLValidator } from 'fast-xml-parser'
import { listText, type Text } from '../../messages/message'
import { lineAt } from '../decode'
import { FileError, cutShortAt, errorAt } from '../file-error'
import { isRecord } from '../json'
import { FileEntry } from './file-entry'

const ATTRIBUTES = ':@'
const TEXT = '#text'
const MOST_NAMED = 20

export class XmlElement {
  readonly name: string
  private readonly elements: XmlElement[] = []
  /** The children that were asked for, and whether what is inside them must be read too. */
  private readonly asked = new Map<XmlElement, 'read' | 'skipped'>()
  private readonly attributes: Map<string, string>
  private readonly attributesRead = new Set<string>()
  private readonly index: number
  private text = ''

  constructor(
    node: Record<string, unknown>,
    private readonly source: string,
  ) {
    this.name = Object.keys(node).find((key) => key !== ATTRIBUTES) ?? ''
    const attributes = isRecord(node[ATTRIBUTES]) ? Object.entries(node[ATTRIBUTES]) : []
    this.attributes = new Map(attributes.map(([key, value]) => [key, String(value).trim()]))
    const position: unknown = Reflect.get(node, XMLParser.getMetaDataSymbol() as symbol)
    this.index = isRecord(position) ? Number(position.startIndex) : 0
    for (const child of nodesIn(node[this.name])) {
      if (TEXT in child) this.text += String(child[TEXT])
      else this.elements.push(new XmlElement(child, source))
    }
  }

  /** The text inside it. */
  get entry(): FileEntry {
    return new FileEntry(this.text.trim(), tag(this.name), () => this.line())
  }

  /** The children with any of these names, in the file's order. */
  all(...names: string[]): XmlElement[] {
    const found = this.elements.filter(({ name }) => names.includes(name))
    for (const element of found) if (!this.asked.has(element)) this.asked.set(element, 'read')
    return found
  }

  /** The items of a list such as `<Skills><Skill/>…</Skills>`. */
  list(container: string, ...names: string[]): XmlElement[] {
    return this.all(container).flatMap((element) => element.all(...names))
  }

  /** The one child with any of these names, if there is one. */
  optional(...names: string[]): XmlElement | undefined {
    const found = this.all(...names)
    if (found.length < 2) return found.at(0)
    const [{ name }, second] = found
    const [parent, other] = [this.name, second.name]
    throw second.error(
      name === other
        ? msg`<${parent}> has <${name}> twice, and only one can be read.`
        : msg`<${parent}> has both <${name}> and <${other}>, and only one can be read.`,
    )
  }

  one(...names: string[]): XmlElement {
    const found = this.optional(...names)
    if (found) return found
    const [parent, wanted] = [this.name, listText(names.map(tag), 'or')]
    const others = new Set(this.elements.filter((element) => !this.asked.has(element)).map(({ name }) => tag(name)))
    if (others.size === 0) throw this.error(msg`<${parent}> needs ${wanted}.`)
    const has = listText([...others].slice(0, MOST_NAMED), 'comma')
    throw this.error(msg`<${parent}> needs ${wanted}. It has ${has}.`)
  }

  attribute(name: string): FileEntry | undefined {
    const [text, parent] = [this.attributes.get(name), this.name]
    this.attributesRead.add(name)
    return text === undefined ? undefined : new FileEntry(text, msg`“${name}” of <${parent}>`, () => this.line())
  }

  required(name: string): FileEntry {
    const entry = this.attribute(name)
    if (!entry) throw this.error(msg`<${{ parent: this.name }}> needs the attribute “${name}”.`)
    return entry
  }

  /** Passes over children and attributes that have no bearing on the score. */
  skip(...names: string[]): void {
    for (const element of this.all(...names)) this.asked.set(element, 'skipped')
    for (const name of names) this.attributesRead.add(name)
  }

  /** Refuses the first element or attribute, at any depth, that no reader asked for. */
  refuseUnread(): void {
    const because = msg`Wardroster cannot read it, and would score rosters wrongly without it.`
    const attribute = [...this.attributes.keys()].find((name) => !this.attributesRead.has(name))
    if (attribute) throw this.error(msg`<${{ parent: this.name }}> has the attribute “${attribute}”. ${because}`)
    for (const element of this.elements) {
      if (!this.asked.has(element))
        throw element.error(msg`<${{ parent: this.name }}> holds <${{ name: element.name }}>. ${because}`)
      if (this.asked.get(element) === 'read') element.refuseUnread()
    }
  }

  error(sentence: Text): FileError {
    return errorAt(this.line(), sentence)
  }

  private line(): number {
    return lineAt(this.source, this.index)
  }
}

export function parseXml(text: string): XmlElement {
  // Blank lines before the declaration are harmless, but not well-formed; lines keep their numbers without it.
  const source = text.replace(/^(\s*)<\?xml\s[^>\n]*\?>/, '$1')
  refuseMalformed(source)
  const parser = new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    removeNSPrefix: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    ignoreDeclaration: true,
    ignorePiTags: true,
    parseTagValue: false,
    htmlEntities: true,
  })
  let roots: Record<string, unknown>[]
  try {
    roots = nodesIn(parser.parse(source)).filter((node) => !(TEXT in node))
  } catch (error) {
    const cause = error instanceof Error ? error.message : msg`no cause given`
    throw new FileError(msg`The file’s XML cannot be read (${cause}).`)
  }
  if (roots.length !== 1) throw new FileError(msg`The file is damaged: XML has exactly one outermost element.`)
  return new XmlElement(roots[0], source)
}

function refuseMalformed(source: string): void {
  const verdict = XMLValidator.validate(source)
  if (verdict === true) return
  const root = /<([\w:.-]+)/.exec(source.replaceAll(/<!--.*?(-->|$)/gs, ''))?.[1]
  if (root === undefined || !source.includes(`</${root}`) || !source.includes('>', source.lastIndexOf('<'))) {
    throw cutShortAt(lineAt(source, source.trimEnd().length))
  }
  throw errorAt(verdict.err.line, msg`The file’s XML is damaged. ${{ cause: verdict.err.msg }}`)
}

function tag(name: string): string {
  return `<${name}>`
}

function nodesIn(value: unknown): Record<string, unknown>[] {
  return Array.isArray(value) ? value.filter(isRecord) : []
}
