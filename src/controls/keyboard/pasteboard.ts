import { checkInteger, mismatch } from '../../geometry/validate.js';
import { toColor, UIColor, type ColorLike } from '../../graphics/color.js';
import { checkImage, UIImage } from '../../graphics/image.js';
import { systemClipboard } from '../../platform/text-input.js';
import { UINotificationCenter } from '../../views/notification-center.js';
import { checkList } from '../theme/parts.js';

/** Posted with a pasteboard whose items have changed. `userInfo` lists the types that came and went. */
export const UIPasteboardChangedNotification = 'UIPasteboardChangedNotification';
/** Posted with a pasteboard that has been removed. */
export const UIPasteboardRemovedNotification = 'UIPasteboardRemovedNotification';
/** The key of the types that a change added. */
export const UIPasteboardChangedTypesAddedKey = 'UIPasteboardChangedTypesAddedKey';
/** The key of the types that a change removed. */
export const UIPasteboardChangedTypesRemovedKey = 'UIPasteboardChangedTypesRemovedKey';

const MAX_ITEMS = 10_000;
const TEXT = 'public.utf8-plain-text';
const LINK = 'public.url';
const IMAGE = 'public.png';
const COLOR = 'com.apple.uikit.color';

/** One thing on a pasteboard, in each of its types. */
export type UIPasteboardItem = Readonly<Record<string, unknown>>;

/** Which pasteboard to make. */
export interface UIPasteboardOptions {
  /** The default is a name that no other has. */
  name?: string;
}

const named = /* @__PURE__ */ new Map<string, UIPasteboard>();
let serial = 0;

/** One of the two pasteboards that always exist, or a name of the program's own. */
export type UIPasteboardName = 'general' | 'find' | (string & {});

function checkString(value: string, name: string): string {
  if (typeof value !== 'string') throw mismatch(name, 'a string', value);
  return value;
}

function checkURL(value: URL, name: string): URL {
  if (!(value instanceof URL)) throw mismatch(name, 'a URL', value);
  return value;
}

function copyItems(items: readonly UIPasteboardItem[], name: string): UIPasteboardItem[] {
  return checkList(items, name, MAX_ITEMS, (item, each) => {
    if (typeof item !== 'object' || item === null) throw mismatch(each, 'an object', item);
  }).map((item) => Object.freeze({ ...item }));
}

function bytesOf(value: unknown): Uint8Array | null {
  if (typeof value === 'string' || value instanceof URL) return new TextEncoder().encode(String(value));
  return value instanceof Uint8Array ? value.slice() : null;
}

const listOf = <T>(value: T | null): T[] => (value === null ? [] : [value]);

/** Holds what has been copied. The general pasteboard shares its text with the system's clipboard. */
export class UIPasteboard {
  /** The name by which `pasteboardWithName` finds it. */
  readonly name: UIPasteboardName;
  #items: readonly UIPasteboardItem[] = [];
  #changeCount = 0;
  /** The system's text when it was last read or written. */
  #systemText = '';

  /** Makes a pasteboard, which lasts until `removePasteboardWithName`. */
  constructor({ name = `pasteboard ${++serial}` }: UIPasteboardOptions = {}) {
    if (named.has(checkString(name, 'name'))) throw new Error(`name: there already is a pasteboard called '${name}'`);
    this.name = name;
    named.set(name, this);
  }

  /** The pasteboard of Cut, Copy and Paste. Its name is `'general'`. */
  static get generalPasteboard(): UIPasteboard {
    return named.get('general') ?? new UIPasteboard({ name: 'general' });
  }

  /** The pasteboard of that name. If there is none, a new one with `create`, and otherwise null. */
  static pasteboardWithName(name: UIPasteboardName, create = false): UIPasteboard | null {
    const known = named.get(checkString(name, 'pasteboardWithName: name'));
    return known ?? (create || name === 'general' || name === 'find' ? new UIPasteboard({ name }) : null);
  }

  /** Empties and forgets a pasteboard. `'general'` and `'find'` stay. */
  static removePasteboardWithName(name: UIPasteboardName): void {
    const board = named.get(checkString(name, 'removePasteboardWithName: name'));
    if (!board || name === 'general' || name === 'find') return;
    named.delete(name);
    board.#items = [];
    UINotificationCenter.default.postNotificationName(UIPasteboardRemovedNotification, board);
  }

  /** How many times the items have changed. */
  get changeCount(): number {
    return this.#changeCount;
  }

  /** How many items there are. */
  get numberOfItems(): number {
    return this.#items.length;
  }

  /** The items, at most 10,000. Each maps types to values. */
  get items(): readonly UIPasteboardItem[] {
    return [...this.#items];
  }
  set items(items: readonly UIPasteboardItem[]) {
    this.#put(copyItems(items, 'items'));
    this.#writeToSystem();
  }

  /** The text of the first item. Setting this, or any of its like, replaces all items. */
  get string(): string | null {
    return this.#texts(this.#items.slice(0, 1))[0] ?? null;
  }
  set string(value: string | null) {
    this.strings = listOf(value === null ? null : checkString(value, 'string'));
  }

  /** The text of each item that has one. */
  get strings(): readonly string[] {
    return this.#texts(this.#items);
  }
  set strings(values: readonly string[]) {
    this.items = checkList(values, 'strings', MAX_ITEMS, checkString).map((value) => ({ [TEXT]: value }));
  }

  /** The URL of the first item. */
  get URL(): URL | null {
    return this.#values(LINK, URL, 1)[0] ?? null;
  }
  set URL(value: URL | null) {
    this.URLs = listOf(value === null ? null : checkURL(value, 'URL'));
  }

  /** The URL of each item that has one. */
  get URLs(): readonly URL[] {
    return this.#values(LINK, URL);
  }
  set URLs(values: readonly URL[]) {
    this.items = checkList(values, 'URLs', MAX_ITEMS, checkURL).map(({ href }) => ({
      [LINK]: new URL(href),
      [TEXT]: href,
    }));
  }

  /** The image of the first item. */
  get image(): UIImage | null {
    return this.#values(IMAGE, UIImage, 1)[0] ?? null;
  }
  set image(value: UIImage | null) {
    this.images = listOf(value === null ? null : checkImage(value, 'image'));
  }

  /** The image of each item that has one. */
  get images(): readonly UIImage[] {
    return this.#values(IMAGE, UIImage);
  }
  set images(values: readonly UIImage[]) {
    this.items = checkList(values, 'images', MAX_ITEMS, checkImage).map((value) => ({ [IMAGE]: value }));
  }

  /** The colour of the first item. */
  get color(): UIColor | null {
    return this.#values(COLOR, UIColor, 1)[0] ?? null;
  }
  set color(value: ColorLike | null) {
    this.colors = listOf(value === null ? null : toColor(value, 'color'));
  }

  /** The colour of each item that has one. */
  get colors(): readonly UIColor[] {
    return this.#values(COLOR, UIColor);
  }
  set colors(values: readonly ColorLike[]) {
    this.items = checkList(values, 'colors', MAX_ITEMS, toColor).map((value) => ({
      [COLOR]: toColor(value, 'colors'),
    }));
  }

  /** Adds items after those that there are. */
  addItems(items: readonly UIPasteboardItem[]): void {
    this.items = [...this.#items, ...copyItems(items, 'addItems: items')];
  }

  /** The types of the first item. */
  pasteboardTypes(): readonly string[] {
    return Object.keys(this.#items[0] ?? {});
  }

  /** The types of each of the items at some indices, or with null, of all. */
  pasteboardTypesForItemSet(itemSet: readonly number[] | null): readonly (readonly string[])[] {
    return this.#itemsAt(itemSet).map((item) => Object.keys(item));
  }

  /** Whether the first item, or any in a set, has one of the types. */
  containsPasteboardTypes(types: readonly string[], itemSet: readonly number[] | null = [0]): boolean {
    const having = new Set(this.itemSetWithPasteboardTypes(types).map((index) => this.#items[index]));
    return this.#itemsAt(itemSet).some((item) => having.has(item));
  }

  /** The indices of the items that have one of the types. */
  itemSetWithPasteboardTypes(types: readonly string[]): readonly number[] {
    const wanted = new Set(checkList(types, 'types', MAX_ITEMS, checkString));
    return this.#items.flatMap((item, index) => (Object.keys(item).some((type) => wanted.has(type)) ? index : []));
  }

  /** The first item's value of a type, or null. */
  valueForPasteboardType(type: string): unknown {
    return this.valuesForPasteboardType(type, [0])[0] ?? null;
  }

  /** The values of a type among the items at some indices, or with null, among all. */
  valuesForPasteboardType(type: string, itemSet: readonly number[] | null = null): readonly unknown[] {
    checkString(type, 'type');
    return this.#itemsAt(itemSet).flatMap((item) => (Object.hasOwn(item, type) ? [item[type]] : []));
  }

  /** The bytes of the first item's data, text or URL of a type; or with a set, those of each item. */
  dataForPasteboardType(type: string): Uint8Array | null;
  dataForPasteboardType(type: string, itemSet: readonly number[] | null): readonly Uint8Array[];
  dataForPasteboardType(type: string, itemSet?: readonly number[] | null): Uint8Array | readonly Uint8Array[] | null {
    if (itemSet === undefined) return bytesOf(this.valueForPasteboardType(type));
    return this.valuesForPasteboardType(type, itemSet).flatMap((value) => listOf(bytesOf(value)));
  }

  /** Replaces all items with one that has a value of a type. */
  setValue(value: unknown, type: string): void {
    this.items = [{ [checkString(type, 'type')]: value }];
  }

  /** Replaces all items with one that has a copy of some bytes. */
  setData(data: Uint8Array, type: string): void {
    if (!(data instanceof Uint8Array)) throw mismatch('setData: data', 'a Uint8Array', data);
    this.setValue(new Uint8Array(data), type);
  }

  /** Takes in the text of the system's clipboard, if that has changed. It says whether the browser let it be read. */
  async refresh(): Promise<boolean> {
    const text =
      this.name === 'general'
        ? await systemClipboard()
            ?.readText?.()
            .catch(() => null)
        : null;
    if (typeof text === 'string') this.$receive(text);
    return typeof text === 'string';
  }

  /** @internal The system's clipboard holds this text. */
  $receive(text: string): void {
    if (text === this.#systemText) return;
    this.#systemText = text;
    if (text !== this.strings.join('\n')) this.#put(text ? [Object.freeze({ [TEXT]: text })] : []);
  }

  #texts(items: readonly UIPasteboardItem[]): string[] {
    return items.flatMap((item) => {
      const value = item[TEXT] ?? item['public.plain-text'] ?? item['public.text'];
      return typeof value === 'string' ? value : value instanceof Uint8Array ? new TextDecoder().decode(value) : [];
    });
  }

  #values<T>(type: string, kind: abstract new (...args: never[]) => T, count = MAX_ITEMS): T[] {
    return this.#items
      .slice(0, count)
      .map((item) => item[type])
      .filter((value): value is T => value instanceof kind);
  }

  #itemsAt(itemSet: readonly number[] | null): readonly UIPasteboardItem[] {
    if (itemSet === null) return this.#items;
    return checkList(itemSet, 'itemSet', MAX_ITEMS, checkInteger)
      .map((index) => this.#items[index])
      .filter(Boolean);
  }

  #put(items: readonly UIPasteboardItem[]): void {
    const [before, after] = [this.#items, items].map((list) => new Set(list.flatMap((item) => Object.keys(item))));
    this.#items = items;
    this.#changeCount++;
    UINotificationCenter.default.postNotificationName(UIPasteboardChangedNotification, this, {
      [UIPasteboardChangedTypesAddedKey]: [...after].filter((type) => !before.has(type)),
      [UIPasteboardChangedTypesRemovedKey]: [...before].filter((type) => !after.has(type)),
    });
  }

  #writeToSystem(): void {
    if (this.name !== 'general') return;
    const text = this.strings.join('\n');
    // A page may write only with the user's leave. Without that, copying still works within the program.
    systemClipboard()
      ?.writeText?.(text)
      .then(
        () => (this.#systemText = text),
        () => undefined,
      );
  }
}
