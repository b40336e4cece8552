// The visual format language.
import { checkMask, checkNumber, describe, mismatch } from '../geometry/validate.js';
import { parentOf } from '../views/layout/constraint.js';
import type { LayoutItem } from '../views/layout/state.js';
import type { NSLayoutAttribute, NSLayoutConstraintOptions, NSLayoutRelation } from '../views/layout/types.js';

const ALIGNED = [
  'left',
  'right',
  'top',
  'bottom',
  'leading',
  'trailing',
  'centerX',
  'centerY',
  'lastBaseline',
  'firstBaseline',
] as const;
/** It starts in the order of `ALIGNED`. */
const OPTIONS = [
  'alignAllLeft',
  'alignAllRight',
  'alignAllTop',
  'alignAllBottom',
  'alignAllLeading',
  'alignAllTrailing',
  'alignAllCenterX',
  'alignAllCenterY',
  'alignAllLastBaseline',
  'alignAllFirstBaseline',
  'directionLeadingToTrailing',
  'directionLeftToRight',
  'directionRightToLeft',
] as const;
const STANDARD_SPACE = 8;

/** What a visual format's views have in common, and the way in which a horizontal one is read. */
export type NSLayoutFormatOption = (typeof OPTIONS)[number];

interface Predicate {
  readonly relation: NSLayoutRelation;
  readonly object: number | LayoutItem;
  readonly priority: number;
}

/** Null is the standard space. */
type Connection = Predicate[] | null;

class Reader {
  #at = 0;

  constructor(
    readonly format: string,
    readonly metrics: Readonly<Record<string, number>>,
    readonly views: Readonly<Record<string, LayoutItem>>,
  ) {}

  get done(): boolean {
    return this.#at === this.format.length;
  }

  fail(problem: string): never {
    throw new SyntaxError(`the visual format ${describe(this.format)}, at character ${this.#at + 1}: ${problem}`);
  }

  /** The pattern must be sticky. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const text = pattern.exec(this.format)?.[0];
    this.#at += text?.length ?? 0;
    return text;
  }

  view(): LayoutItem {
    const name = this.take(/[A-Za-z_]\w*/y) ?? this.fail('expected the name of a view');
    return Object.hasOwn(this.views, name) ? this.views[name] : this.fail(`${name} is not among the views`);
  }

  value(allowsView: boolean): number | LayoutItem {
    const digits = this.take(/[-+]?(\d+(\.\d*)?|\.\d+)/y);
    if (digits) return Number(digits);
    const name = this.take(/[A-Za-z_]\w*/y) ?? this.fail('expected a number or a name');
    if (Object.hasOwn(this.metrics, name)) return checkNumber(this.metrics[name], `metrics.${name}`);
    if (allowsView && Object.hasOwn(this.views, name)) return this.views[name];
    return this.fail(`${name} is not among the metrics${allowsView ? ' or the views' : ''}`);
  }

  /** After the opening parenthesis. */
  predicates(allowsView: boolean): Predicate[] {
    const predicates: Predicate[] = [];
    do {
      const sign = this.take(/[<>=]=/y);
      const relation = sign === '<=' ? 'lessThanOrEqual' : sign === '>=' ? 'greaterThanOrEqual' : 'equal';
      predicates.push({ relation, object: this.value(allowsView), priority: this.priority() });
    } while (this.take(/, */y));
    return this.take(/\)/y) ? predicates : this.fail("expected ')'");
  }

  priority(): number {
    return this.take(/@/y) ? (this.value(false) as number) : 1000;
  }

  connection(): Connection {
    if (!this.take(/-/y)) return [{ relation: 'equal', object: 0, priority: 1000 }];
    if (this.take(/(?=[[|])/y) !== undefined) return null;
    const predicates: Predicate[] = this.take(/\(/y)
      ? this.predicates(false)
      : [{ relation: 'equal', object: this.value(false), priority: this.priority() }];
    return this.take(/-/y) ? predicates : this.fail("expected '-'");
  }
}

export function parseVisualFormat(
  format: string,
  options: readonly NSLayoutFormatOption[],
  metrics: Readonly<Record<string, number>> | null,
  views: Readonly<Record<string, LayoutItem>>,
): NSLayoutConstraintOptions[] {
  if (typeof format !== 'string') throw mismatch('format', 'a string', format);
  if (typeof views !== 'object' || views === null) throw mismatch('views', 'an object', views);
  const mask = checkMask(options, OPTIONS, 'options');
  const reader: Reader = new Reader(format, metrics ?? {}, views);
  const vertical = reader.take(/[HV]:/y) === 'V:';
  const backwards = !vertical && options.includes('directionRightToLeft');
  const absolute = backwards || options.includes('directionLeftToRight');
  const [start, end] = vertical ? ['top', 'bottom'] : absolute ? ['left', 'right'] : ['leading', 'trailing'];
  const size = vertical ? 'height' : 'width';
  const parts: NSLayoutConstraintOptions[] = [];

  /** Null stands for the superview. A standard space to it is its margin. */
  const connect = (before: LayoutItem | null, connection: Connection, after: LayoutItem | null): void => {
    if (backwards) [before, after] = [after, before];
    const superview =
      before && after
        ? null
        : (parentOf((before ?? after) as LayoutItem) ??
          reader.fail("'|' stands for a superview, and the view has none"));
    const margin = connection ? '' : 'Margin';
    const standard: Predicate = { relation: 'equal', object: superview ? 0 : STANDARD_SPACE, priority: 1000 };
    for (const { relation, object, priority } of connection ?? [standard]) {
      parts.push({
        firstItem: (after ?? superview) as LayoutItem,
        firstAttribute: (after ? start : end + margin) as NSLayoutAttribute,
        secondItem: before ?? superview,
        secondAttribute: (before ? end : start + margin) as NSLayoutAttribute,
        constant: object as number,
        relation,
        priority,
      });
    }
  };

  let previous: LayoutItem | null = null;
  let connection = reader.take(/\|/y) ? reader.connection() : undefined;
  for (;;) {
    if (!reader.take(/\[/y)) reader.fail("expected '['");
    const view = reader.view();
    if (connection !== undefined) connect(previous, connection, view);
    for (const { object, ...rest } of reader.take(/\(/y) ? reader.predicates(true) : []) {
      const other = typeof object === 'number' ? { constant: object } : { secondItem: object };
      parts.push({ firstItem: view, firstAttribute: size, ...other, ...rest });
    }
    if (!reader.take(/\]/y)) reader.fail("expected ']'");
    for (const [bit, firstAttribute] of ALIGNED.entries()) {
      if (previous && mask & (1 << bit)) parts.push({ firstItem: previous, firstAttribute, secondItem: view });
    }
    if (reader.done) return parts;
    previous = view;
    connection = reader.connection();
    if (!reader.take(/\|/y)) continue;
    connect(view, connection, null);
    return reader.done ? parts : reader.fail("expected nothing after the last '|'");
  }
}
