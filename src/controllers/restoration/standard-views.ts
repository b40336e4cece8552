// What is saved for the built-in views. They are known by their members, so that a program ships only those it uses.
import type { UIScrollView } from '../../controls/scroll/scroll-view.js';
import type { UITableView } from '../../controls/table/table-view.js';
import type { NSIndexPath } from '../../controls/table/types.js';
import type { UIEdgeInsets } from '../../geometry/types.js';
import type { UIStateCoder } from '../../views/state-coder.js';
import type { UIView } from '../../views/view.js';
import type { UIDataSourceModelAssociation } from './types.js';

interface TextView extends UIView {
  text: string | null;
  readonly secureTextEntry: boolean;
  readonly editable?: boolean;
}

const isScrollView = (view: UIView): view is UIScrollView => '$scroll' in view;
const isTable = (view: UIView): view is UITableView => isScrollView(view) && 'indexPathForSelectedRow' in view;

/** A field with a "show password" button is not secure while it shows it. */
const onceSecure = /* @__PURE__ */ new WeakSet<UIView>();

function keepsText(view: UIView): view is TextView {
  if (!('secureTextEntry' in view && 'text' in view)) return false;
  if (view.secureTextEntry) onceSecure.add(view);
  return !onceSecure.has(view) && (view as TextView).editable !== false;
}

function modelOf(table: UITableView): UIDataSourceModelAssociation | null {
  const source = table.dataSource as Partial<UIDataSourceModelAssociation> | null;
  const associates = source?.modelIdentifierForElementAtIndexPath && source.indexPathForElementWithModelIdentifier;
  return associates ? (source as UIDataSourceModelAssociation) : null;
}

function insetsOf(view: UIScrollView): UIEdgeInsets {
  return (view as { adjustedContentInset?: UIEdgeInsets }).adjustedContentInset ?? view.contentInset;
}

function encodeTable(table: UITableView, coder: UIStateCoder): void {
  const model = modelOf(table);
  const selected = table.indexPathForSelectedRow();
  if (selected) {
    const { section, row } = selected;
    coder.encodeObject(
      model ? model.modelIdentifierForElementAtIndexPath(table, selected) : { section, row },
      'selectedRow',
    );
  }
  const top = model && coder.containsValueForKey('contentOffset') && table.indexPathsForVisibleRows()[0];
  if (!top) return;
  coder.encodeObject(model.modelIdentifierForElementAtIndexPath(table, top), 'topRow');
  coder.encodeDouble(table.contentOffset.y - table.rectForRowAtIndexPath(top).y, 'topRowOffset');
}

/** The row that a saved identifier or index path now stands for. */
function rowOf(table: UITableView, saved: unknown): NSIndexPath | null {
  const path = typeof saved === 'string' ? modelOf(table)?.indexPathForElementWithModelIdentifier(table, saved) : saved;
  const { section = -1, row = -1 } = (path ?? {}) as Partial<NSIndexPath>;
  const isBelow = (index: number, end: number): boolean => Number.isInteger(index) && index >= 0 && index < end;
  return isBelow(section, table.numberOfSections()) && isBelow(row, table.numberOfRowsInSection(section))
    ? { section, row }
    : null;
}

export function encodeStandardView(view: UIView, coder: UIStateCoder): void {
  if (keepsText(view)) coder.encodeObject(view.text ?? '', 'text');
  if (!isScrollView(view)) return;
  const { contentOffset, zoomScale } = view;
  const { left, top } = insetsOf(view);
  if (view.minimumZoomScale !== view.maximumZoomScale) coder.encodeDouble(zoomScale, 'zoomScale');
  // A view at its start is left there, whatever its insets are next time.
  if (contentOffset.x > -left || contentOffset.y > -top) coder.encodeCGPoint(contentOffset, 'contentOffset');
  if (isTable(view)) encodeTable(view, coder);
}

export function decodeStandardView(view: UIView, coder: UIStateCoder): void {
  const text = coder.decodeObjectForKey('text');
  if (typeof text === 'string' && keepsText(view)) view.text = text;
  if (!isScrollView(view)) return;
  const zoomScale = coder.decodeDoubleForKey('zoomScale');
  if (zoomScale > 0) view.zoomScale = zoomScale;
  view.layoutIfNeeded();
  const offset = { ...coder.decodeCGPointForKey('contentOffset') };
  if (isTable(view)) {
    const selected = rowOf(view, coder.decodeObjectForKey('selectedRow'));
    if (selected) view.selectRowAtIndexPath(selected, false, 'none');
    const top = rowOf(view, coder.decodeObjectForKey('topRow'));
    if (top) offset.y = view.rectForRowAtIndexPath(top).y + coder.decodeDoubleForKey('topRowOffset');
  }
  if (!coder.containsValueForKey('contentOffset')) return;
  // The content may have shrunk since.
  const { bounds, contentSize } = view;
  const { left, top, right, bottom } = insetsOf(view);
  view.contentOffset = {
    x: Math.max(-left, Math.min(offset.x, contentSize.width + right - bounds.width)),
    y: Math.max(-top, Math.min(offset.y, contentSize.height + bottom - bounds.height)),
  };
}
