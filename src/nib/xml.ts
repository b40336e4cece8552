// XML as elements that know their line, and remember what has been read of them so that the rest can be reported.
import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { FileError, quoted } from './problems.js';

const MAX_DEPTH = 256;
const MAX_ELEMENTS = 200_000;
const MAX_NUMBER = 1e9;
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

export class Element {
  readonly children: Element[] = [];
  readonly unread: Set<string>;
  /** Its own text, with none of its children's. */
  text = '';
  used = false;
  #keyed: Map<string | undefined, Element> | null = null;

  constructor(
    readonly name: string,
    readonly attributes: Map<string, string>,
    readonly parent: Element | null,
    readonly file: string,
    readonly line: number,
  ) {
    this.unread = new Set(attributes.keys());
  }

  /** The tag, as a message shows it. */
  get tag(): string {
    const key = this.attributes.get('key');
    return `<${this.name.slice(0, 80)}${key === undefined ? '' : ` key=${quoted(key)}`}>`;
  }

  error(message: string, options?: ErrorOptions): FileError {
    return new FileError(this.file, this.line, message, options);
  }

  string(name: string): string | undefined {
    this.used = true;
    this.unread.delete(name);
    return this.attributes.get(name);
  }

  required(name: string): string {
    const value = this.string(name);
    if (value === undefined) throw this.error(`${this.tag} lacks its attribute ${name}`);
    return value;
  }

  number(name: string): number | undefined {
    const text = this.string(name);
    return text === undefined ? undefined : this.toNumber(text, name);
  }

  /** Xcode writes the largest float for "no limit", so magnitudes are capped and not refused. */
  toNumber(text: string, name: string): number {
    if (NUMBER.test(text.trim())) return Math.max(-MAX_NUMBER, Math.min(MAX_NUMBER, Number(text)));
    throw this.error(`${name} of ${this.tag} must be a number, not ${quoted(text)}`);
  }

  flag(name: string): boolean | undefined {
    const text = this.string(name);
    if (text === undefined || text === 'YES' || text === 'NO') return text === undefined ? text : text === 'YES';
    throw this.error(`${name} of ${this.tag} must be YES or NO, not ${quoted(text)}`);
  }

  /** The child that holds a property. */
  keyed(key: string): Element | undefined {
    if (this.children.length === 0) return undefined;
    // A button's <state key="selected"> is not its property of that name.
    this.#keyed ??= new Map(
      this.children.filter(({ name }) => name !== 'state').map((child) => [child.attributes.get('key'), child]),
    );
    const child = this.#keyed.get(key);
    child?.string('key');
    return child;
  }

  all(name: string): Element[] {
    const found = this.children.filter((child) => child.name === name);
    for (const child of found) child.used = true;
    return found;
  }

  /** The members of a list such as `<subviews>`. */
  list(name: string): Element[] {
    return this.all(name).flatMap((list) => list.children);
  }

  /** Counts it, and all that it holds, as read. */
  skip(): void {
    this.used = true;
    this.unread.clear();
    for (const child of this.children) child.skip();
  }

  visit(visitor: (element: Element) => void): void {
    visitor(this);
    for (const child of this.children) child.visit(visitor);
  }
}

const tooDeep = `elements are nested deeper than the limit of ${MAX_DEPTH}`;
const tooMany = `the file has more elements than the limit of ${MAX_ELEMENTS}`;

function parse(text: string, file: string, firstLine: number): XmlElement {
  // A tree of millions of elements is refused before it is built.
  for (let count = 0, at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1))
    if (text[at + 1] !== '/' && ++count > MAX_ELEMENTS) throw new FileError(file, null, tooMany);
  try {
    return parseXml(text, { includeOffsets: true }).root as XmlElement;
  } catch (cause) {
    // The parser recurses, and runs out of stack thousands of levels down.
    if (!(cause instanceof XmlError)) throw new FileError(file, null, tooDeep, { cause });
    const conflict = /^(<{7}|={7}|>{7})( |$)/m.exec(text);
    if (conflict) {
      const line = firstLine + text.slice(0, conflict.index).split('\n').length - 1;
      throw new FileError(file, line, 'malformed XML: a merge conflict is not resolved', { cause });
    }
    const what = cause.message
      .split(' (line ')[0]
      .slice(0, 200)
      .replace(/\p{Cc}/gu, '?');
    const hint = what.startsWith('Named entity') ? '. Entities of a DTD are never expanded' : '';
    // The parser counts its position in characters, but its line in code units.
    const line = [...text.slice(0, 2 * cause.pos)].slice(0, cause.pos).join('').split('\n').length;
    throw new FileError(file, firstLine + line - 1, `malformed XML: ${what}${hint}`, { cause });
  }
}

export function readXML(source: string, file: string): Element {
  const whole = source.replace(/\r\n?/g, '\n');
  const text = whole.trimStart();
  if (text === '') throw new FileError(file, null, 'the file is empty');
  let line = whole.slice(0, whole.length - text.length).split('\n').length;
  let nextBreak = text.indexOf('\n');
  const convert = (node: XmlElement, parent: Element | null, depth: number): Element => {
    for (; nextBreak >= 0 && nextBreak < node.start; nextBreak = text.indexOf('\n', nextBreak + 1)) line++;
    if (depth > MAX_DEPTH) throw new FileError(file, line, tooDeep);
    const attributes = Object.entries(node.attributes).filter(([name]) => !/^xml(ns)?(:|$)/.test(name));
    const element = new Element(node.name, new Map(attributes), parent, file, line);
    for (const child of node.children) {
      if (child instanceof XmlElement) element.children.push(convert(child, element, depth + 1));
      else if (child instanceof XmlText) element.text += child.text;
    }
    return element;
  };
  return convert(parse(text, file, line), null, 1);
}
