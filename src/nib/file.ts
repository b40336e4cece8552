// An Interface Builder file: what kind it is, what it may refer to, and what was not understood of it.
import type { CGSize } from '../geometry/types.js';
import type { UIImage } from '../graphics/image.js';
import type { Settings } from './options.js';
import { COMPILED } from './source.js';
import { deviceSize } from './devices.js';
import { quoted, Warnings } from './problems.js';
import type { Segue } from './segues.js';
import type { Element } from './xml.js';

export type FileKind = 'xib' | 'storyboard';

/** Attributes that only Xcode's editor or compiler reads, and hints that change nothing on the web. */
const INERT = /* @__PURE__ */ new Set(
  `id userLabel sceneMemberID customModule customModuleProvider misplaced ambiguous fixedFrame verifyAmbiguity symbolic
  collectionClass appends autoresizesArchivedViewToFullSize colorLabel lockedAttributes propertyAccessControl
  simulatedAppContext tableViewCell adjustsFontForContentSizeCategory adjustsLetterSpacingToFitWidth
  usesAttributedText adjustsImageSizeForAccessibilityContentSizeCategory
  springLoaded pointerInteraction showsExpansionTextWhenTruncated interfaceBuilderVersion
  translatesAutoresizingMaskIntoConstraints`.split(/\s+/),
);
const INERT_ELEMENTS = /^(simulated\w+|freeformSimulatedSizeMetrics|attributedStringUserComments|userGuides)$/;
const INERT_KEYS = /^(simulated\w+|canvasLocation|userComments|freeformSize)$/;

function kindOf(root: Element): FileKind {
  const type = root.attributes.get('type') ?? '';
  const runtime = root.attributes.get('targetRuntime') ?? '';
  if (root.name === 'plist') {
    let archived = false;
    root.visit(({ text }) => (archived ||= text === 'NSKeyedArchiver'));
    if (archived) throw root.error(COMPILED);
  }
  if (!/^(document|archive)$/.test(root.name) || !type.startsWith('com.apple.InterfaceBuilder'))
    throw root.error(
      `this is not an Interface Builder file: it starts with ${root.tag}, not Xcode's <document type=…>`,
    );
  if (/\.Cocoa\./.test(type) || runtime.startsWith('MacOSX'))
    throw root.error(
      'this is a macOS file, made of AppKit views. Only iOS files load: rebuild the screen in an iOS xib',
    );
  if (/WatchKit/i.test(type + runtime))
    throw root.error('this is a watchOS file, made of WatchKit objects. Only iOS files load: rebuild it for iOS');
  if (root.name === 'archive')
    throw root.error(
      "this is in Xcode 4's archive format. Open it in Xcode 5 or later and save it, or run: ibtool --upgrade --write New.xib Old.xib",
    );
  return type.includes('Storyboard') ? 'storyboard' : 'xib';
}

export class NibFile {
  readonly kind: FileKind;
  readonly warnings: Warnings;
  readonly byId = new Map<string, Element>();
  /** Those that the program gave. */
  readonly images = new Map<string, UIImage>();
  /** Pictures that stand in for images, by what they show. */
  readonly pictures = new Map<string, UIImage>();
  picturePixels = 0;
  /** The ids that constraints name. */
  readonly constrained = new Set<string>();
  /** The ids that connections lead to. */
  readonly targets = new Set<string | undefined>();
  /** By the `<objects>` of their scene. */
  readonly segues = new Map<Element, Segue[]>();
  readonly #resources = new Map<string, Element>();

  constructor(
    readonly root: Element,
    readonly settings: Settings,
  ) {
    this.kind = kindOf(root);
    this.warnings = new Warnings(root.file, settings.onWarning);
    for (const resource of root.list('resources')) {
      resource.skip();
      this.#resources.set(`${resource.name} ${resource.attributes.get('name')}`, resource);
    }
    for (const part of [...root.all('objects'), ...root.all('scenes')]) part.visit((element) => this.#index(element));
    for (const name of [
      'dependencies',
      'device',
      'inferredMetricsTieBreakers',
      'customFonts',
      'designables',
      'classes',
    ])
      for (const element of root.all(name)) element.skip();
    root.used = true;
    root.unread.clear();
  }

  #index(element: Element): void {
    const { attributes, name, parent } = element;
    const id = attributes.get('id');
    if (name === 'constraint') {
      for (const item of [
        attributes.get('firstItem') ?? parent?.parent?.attributes.get('id'),
        attributes.get('secondItem'),
      ])
        if (item !== undefined) this.constrained.add(item);
    }
    this.targets.add(attributes.get('destination'));
    // Nothing refers to a connection, and merges often leave their ids doubled.
    if (id === undefined || parent?.name === 'connections') return;
    const other = this.byId.get(id);
    if (other) this.warn(element, `the id ${quoted(id)} is also used on line ${other.line}`);
    else this.byId.set(id, element);
  }

  resource(type: string, name: string): Element | undefined {
    return this.#resources.get(`${type} ${name}`);
  }

  warn(element: Element, message: string): void {
    this.warnings.add(element.line, message);
  }

  /** The size of the view that an element is or has, or else of the device. */
  designSize(element: Element | undefined): CGSize {
    const frame = (element?.keyed('view') ?? element)?.keyed('frame');
    const [width, height] = [frame?.number('width') ?? 0, frame?.number('height') ?? 0];
    return width >= 1 && height >= 1 ? { width, height } : (deviceSize(this.root) ?? { width: 375, height: 667 });
  }

  /** Warns of all that nothing has read. */
  reportUnread(element = this.root): void {
    if (!element.used) {
      if (INERT_ELEMENTS.test(element.name) || INERT_KEYS.test(element.attributes.get('key') ?? '')) return;
      const empty = element.name === 'nil' || (element.attributes.size === 0 && element.children.length === 0);
      if (empty && /^(nil|gestureRecognizers|toolbarItems|items|connections|constraints)$/.test(element.name)) return;
      return this.warn(element, `${element.tag} in <${element.parent?.name}> is not supported, and is left out`);
    }
    for (const name of element.unread) {
      if (INERT.has(name)) continue;
      const value = quoted(element.attributes.get(name) ?? '');
      this.warn(element, `${name}=${value} of <${element.name}> is not supported, and is left out`);
    }
    for (const child of element.children) this.reportUnread(child);
  }
}
