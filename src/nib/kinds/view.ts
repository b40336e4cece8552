// What every view has.
import { UIStackView } from '../../controls/stack/public.js';
import type { CGSize } from '../../geometry/types.js';
import { UIView, type UIViewAutoresizing } from '../../views/public.js';
import { readColor } from '../colors.js';
import { holdAtFrame, readConstraints } from '../constraints.js';
import { assign, each, flag, number, readFields, value, word } from '../fields.js';
import type { NibFile } from '../file.js';
import { readFrame } from '../frames.js';
import type { Kind, Reader } from '../recipe.js';
import { readFlags, readRect } from '../values.js';
import type { Element } from '../xml.js';
import { isController, isKnown } from './index.js';

const MASK: Readonly<Record<string, UIViewAutoresizing>> = {
  flexibleMinX: 'flexibleLeftMargin',
  widthSizable: 'flexibleWidth',
  flexibleMaxX: 'flexibleRightMargin',
  flexibleMinY: 'flexibleTopMargin',
  heightSizable: 'flexibleHeight',
  flexibleMaxY: 'flexibleBottomMargin',
};

/** A view that no constraint names keeps its frame and its autoresizing mask, as it does when Xcode builds it. */
export function isPlacedByConstraints(element: Element, file: NibFile): boolean {
  if (element.parent?.parent?.name === 'stackView') return true;
  if (element.parent?.name !== 'subviews' || element.flag('translatesAutoresizingMaskIntoConstraints') !== false)
    return false;
  return !element.flag('fixedFrame') && file.constrained.has(element.string('id') ?? '');
}

export function readAccessibility(reader: Reader<object>, all: boolean): void {
  const element = reader.element.keyed('accessibilityConfiguration');
  if (!element) return;
  const more = {
    hint: value('accessibilityHint'),
    identifier: value('accessibilityIdentifier'),
    isElement: flag('isAccessibilityElement'),
  };
  const assignments = readFields(element, { label: value('accessibilityLabel'), ...(all && more) }, reader.file);
  const traits = all && element.keyed('traits');
  if (traits) assignments.push({ element: traits, property: 'accessibilityTraits', value: readFlags(traits) });
  for (const each of assignments) reader.step(each.property, (object) => assign(object, each), each.element);
}

export function giveIntrinsicSize(view: UIView, size: CGSize): void {
  Object.defineProperty(view, 'intrinsicContentSize', { configurable: true, get: () => ({ ...size }) });
  view.invalidateIntrinsicContentSize();
}

/** What stands in for an unknown view wants the saved size, but yields to anything that the file does not name. */
function readIntrinsicSize(reader: Reader<UIView>): void {
  const { element, file } = reader;
  const [width, height] = ['Width', 'Height'].map((side) => {
    const text = element.string(`placeholderIntrinsic${side}`);
    return text === undefined
      ? undefined
      : text === 'infinite'
        ? -1
        : element.toNumber(text, `placeholderIntrinsic${side}`);
  });
  const hasPlaceholder = width !== undefined || height !== undefined;
  const frame = element.keyed('frame');
  const saved = frame && readRect(frame);
  const mayLackSize = !isKnown(element) || (element.name === 'view' && element.attributes.has('customClass'));
  if (!hasPlaceholder && !(saved && mayLackSize)) return;
  reader.step('its intrinsic size', (view, run) =>
    run.later('constraints', element, 'its intrinsic size', () => {
      const standsIn = run.recipeOf(view)?.standsIn;
      if (hasPlaceholder && (standsIn || file.settings.preview))
        giveIntrinsicSize(view, { width: width ?? -1, height: height ?? -1 });
      else if (standsIn && saved && isPlacedByConstraints(element, file)) {
        giveIntrinsicSize(view, { width: saved.width, height: saved.height });
        for (const axis of ['horizontal', 'vertical'] as const) {
          const hugs = element.attributes.has(`${axis}HuggingPriority`);
          if (!hugs) view.setContentHuggingPriority(2, axis);
          if (!hugs && !element.attributes.has(`${axis}CompressionResistancePriority`))
            view.setContentCompressionResistancePriority(2, axis);
        }
      }
    }),
  );
}

function readLayout(reader: Reader<UIView>): void {
  const { element, file } = reader;
  const frame = readFrame(element, file);
  if (frame) reader.step('frame', (view) => (view.frame = frame));
  const mask = element.keyed('autoresizingMask');
  const flexible = mask && Object.keys(MASK).flatMap((name) => (mask.flag(name) ? [MASK[name]] : []));
  if (flexible) reader.step('autoresizingMask', (view) => (view.autoresizingMask = flexible));
  for (const axis of ['horizontal', 'vertical'] as const) {
    const hugging = element.number(`${axis}HuggingPriority`);
    const resistance = element.number(`${axis}CompressionResistancePriority`);
    if (hugging !== undefined)
      reader.step('its hugging priority', (view) => view.setContentHuggingPriority(Math.max(1, hugging), axis));
    if (resistance !== undefined)
      reader.step('its compression resistance', (view) =>
        view.setContentCompressionResistancePriority(Math.max(1, resistance), axis),
      );
  }
  readIntrinsicSize(reader);
  if (!isPlacedByConstraints(element, file)) return;
  reader.step('its constraints', (view) => (view.translatesAutoresizingMaskIntoConstraints = false));
  if (element.flag('ambiguous') && element.keyed('frame') && element.parent?.parent?.name !== 'stackView')
    reader.step('its frame', (view, run) => run.later('constraints', element, 'its frame', () => holdAtFrame(view)));
}

/** What Xcode's canvas shows inside a collection view. */
function canvasCells({ element, file }: Reader<UIView>): Element[] {
  if (!file.settings.preview || element.name !== 'collectionView') return [];
  const ends = ['sectionHeaderView', 'sectionFooterView'].flatMap((key) => element.keyed(key) ?? []);
  return [...element.list('cells'), ...ends];
}

function readSubviews(reader: Reader<UIView>): void {
  const { element } = reader;
  // A cell's own labels and image are listed among its content, and the cell reads those.
  const cell = element.name === 'tableViewCellContentView' ? element.parent?.attributes : undefined;
  const own = ['textLabel', 'detailTextLabel', 'imageView'].flatMap((name) => cell?.get(name) ?? []);
  const listed = element.list('subviews').filter((child) => !own.includes(child.attributes.get('id') ?? ''));
  // The content of an effect view or a collection's cell is a keyed child.
  const content = isKnown(element) ? undefined : element.keyed('contentView');
  const subviews = reader.parts([...(content ? [content] : []), ...listed, ...canvasCells(reader)], UIView);
  if (subviews.length === 0) return;
  reader.step('its subviews', (view, run) => {
    const made = subviews.map((recipe) => [recipe.id, run.make(recipe)] as const);
    for (const [, subview] of made) {
      if (view instanceof UIStackView) view.addArrangedSubview(subview);
      else view.addSubview(subview);
    }
    if (content && subviews[0].element === content) made[0][1].autoresizingMask = ['flexibleWidth', 'flexibleHeight'];
    run.variations.addSubviews(view, made);
  });
}

/** A storyboard's global tint goes to each controller's view and bars, and to the views that stand beside it. */
function readGlobalTint(reader: Reader<UIView>): void {
  const { element, file } = reader;
  const isOutermost = element.parent?.name === 'objects' || (element.parent && isController(element.parent));
  const tint = isOutermost && element.keyed('tintColor')?.name !== 'color' && file.root.keyed('tintColor');
  const color = tint && readColor(tint, file);
  if (color) reader.step('the global tint', (view) => (view.tintColor = color));
}

export const viewKind = (): Kind<UIView> => ({
  type: UIView,
  fields: {
    ...each(value(), 'backgroundColor tintColor contentMode contentStretch layoutMargins directionalLayoutMargins'),
    ...each(number(), 'tag alpha'),
    ...each(
      flag(),
      `hidden opaque multipleTouchEnabled exclusiveTouch autoresizesSubviews clearsContextBeforeDrawing
      preservesSuperviewLayoutMargins insetsLayoutMarginsFromSafeArea`,
    ),
    clipsSubviews: flag('clipsToBounds'),
    userInteractionEnabled: flag(undefined, true),
    semanticContentAttribute: word({}),
    overrideUserInterfaceStyle: word({}),
    restorationIdentifier: value(),
  },
  read(reader) {
    readGlobalTint(reader);
    readLayout(reader);
    readAccessibility(reader, true);
    readSubviews(reader);
    readConstraints(reader);
  },
});
