// One batch of changes: it is checked against the counts, and says where each row goes.
import { counted } from './checks.js';
import type { Geometry } from './geometry.js';
import type { NSIndexPath, UITableViewRowAnimation } from './types.js';

export type Verb = 'deleted' | 'inserted' | 'reloaded';

/** Changes to one list: of sections, or of a section's rows. Insertions have new indexes, and the others old ones. */
export type Edits = Record<Verb, Map<number, UITableViewRowAnimation>>;

const noEdits = (): Edits => ({ deleted: new Map(), inserted: new Map(), reloaded: new Map() });
const ascending = (indexes: Map<number, unknown> | undefined): number[] =>
  [...(indexes?.keys() ?? [])].sort((a, b) => a - b);

/** Where an item that stays ends up. Both lists are ascending. */
function shifted(index: number, removed: readonly number[], added: readonly number[]): number {
  let place = index;
  for (let i = 0; i < removed.length && removed[i] < index; i++) place--;
  for (let i = 0; i < added.length && added[i] <= place; i++) place++;
  return place;
}

function checkWithin(edits: Edits, verb: Verb, count: number, noun: string, holder: string): void {
  for (const index of edits[verb].keys()) {
    if (index >= count) {
      const when = verb === 'inserted' ? 'after' : 'before';
      throw new RangeError(
        `${noun} ${index} cannot be ${verb}: ${holder} has ${counted(count, noun)} ${when} the update`,
      );
    }
    if (verb === 'reloaded' && edits.deleted.has(index)) {
      throw new Error(`${noun} ${index} of ${holder} cannot be both reloaded and deleted`);
    }
  }
}

function checkSum(holder: string, noun: string, before: number, after: number, added = 0, removed = 0): void {
  if (before + added - removed === after) return;
  throw new Error(
    `${holder} has ${counted(after, noun)} in the data source, but should have ${before + added - removed}: ` +
      `it had ${before} before the update, with ${added} inserted and ${removed} deleted`,
  );
}

export class Batch {
  readonly sections = noEdits();
  /** Whether any change asks for an animation. A batch with no changes animates heights. */
  animates: boolean | null = null;
  /** Selects a row that the batch inserts, once that is there. */
  select: (() => void) | null = null;
  readonly #rows = new Map<number, Edits>();
  readonly #moves: [from: NSIndexPath, to: NSIndexPath][] = [];
  readonly #sorted = new Map<Map<number, unknown> | undefined, number[]>();

  editSection(verb: Verb, section: number, animation: UITableViewRowAnimation): void {
    this.sections[verb].set(section, animation);
    this.animates ||= animation !== 'none';
  }

  editRow(verb: Verb, { section, row }: NSIndexPath, animation: UITableViewRowAnimation): void {
    const edits = this.#rows.get(section) ?? noEdits();
    this.#rows.set(section, edits);
    edits[verb].set(row, animation);
    this.animates ||= animation !== 'none';
  }

  move(from: NSIndexPath, to: NSIndexPath): void {
    this.editRow('deleted', from, 'fade');
    this.editRow('inserted', to, 'fade');
    this.#moves.push([from, to]);
  }

  /** Whether a row is to be put at a path, by itself or with its section. */
  inserts({ section, row }: NSIndexPath): boolean {
    return this.sections.inserted.has(section) || !!this.#rows.get(section)?.inserted.has(row);
  }

  /** Throws unless the changes lead from one set of counts to the other. */
  check(before: Geometry, after: Geometry): void {
    const { deleted, inserted, reloaded } = this.sections;
    for (const end of [0, 1]) {
      const places = new Set(this.#moves.map((move) => `${move[end].section} ${move[end].row}`));
      if (places.size < this.#moves.length)
        throw new Error(`two rows cannot be moved ${end ? 'to' : 'from'} one place`);
    }
    checkWithin(this.sections, 'deleted', before.sections, 'section', 'the table');
    checkWithin(this.sections, 'reloaded', before.sections, 'section', 'the table');
    checkSum('the table', 'section', before.sections, after.sections, inserted.size, deleted.size);
    checkWithin(this.sections, 'inserted', after.sections, 'section', 'the table');
    for (const [section, edits] of this.#rows) {
      const isOld = edits.deleted.size + edits.reloaded.size > 0;
      if ((isOld && section >= before.sections) || (edits.inserted.size > 0 && section >= after.sections)) {
        throw new RangeError(`rows cannot be changed in section ${section}, which does not exist`);
      }
      if (!isOld) continue;
      checkWithin(edits, 'deleted', before.count(section), 'row', `section ${section}`);
      checkWithin(edits, 'reloaded', before.count(section), 'row', `section ${section}`);
    }
    for (let old = 0, section = 0; old < before.sections; old++) {
      if (deleted.has(old)) continue;
      while (inserted.has(section)) section++;
      const edits = this.#rows.get(section);
      if (!reloaded.has(old)) {
        const [added, removed] = [edits?.inserted.size, this.#rows.get(old)?.deleted.size];
        checkSum(`section ${section}`, 'row', before.count(old), after.count(section), added, removed);
      }
      if (edits) checkWithin(edits, 'inserted', after.count(section), 'row', `section ${section}`);
      section++;
    }
  }

  /** The new index of a section that stays, or else how it leaves. */
  sectionAfter(old: number): number | UITableViewRowAnimation {
    const { deleted, inserted, reloaded } = this.sections;
    return deleted.get(old) ?? reloaded.get(old) ?? shifted(old, this.#inOrder(deleted), this.#inOrder(inserted));
  }

  /** The old index of a section that was there, or else how it comes. */
  sectionBefore(section: number): number | UITableViewRowAnimation {
    const { deleted, inserted, reloaded } = this.sections;
    const old = shifted(section, this.#inOrder(inserted), this.#inOrder(deleted));
    return inserted.get(section) ?? reloaded.get(old) ?? old;
  }

  /** The new path of a row that stays or is reloaded, or else how it leaves. */
  rowAfter({ section: old, row }: NSIndexPath): NSIndexPath | UITableViewRowAnimation {
    const move = this.#moves.find(([from]) => from.section === old && from.row === row);
    if (move) return move[1];
    const section = this.sectionAfter(old);
    if (typeof section === 'string') return section;
    const deleted = this.#rows.get(old)?.deleted;
    const inserted = this.#rows.get(section)?.inserted;
    return deleted?.get(row) ?? { section, row: shifted(row, this.#inOrder(deleted), this.#inOrder(inserted)) };
  }

  /** The old path of a row that was there, or else how it comes. */
  rowBefore({ section, row }: NSIndexPath): NSIndexPath | UITableViewRowAnimation {
    const move = this.#moves.find(([, to]) => to.section === section && to.row === row);
    if (move) return move[0];
    const old = this.sectionBefore(section);
    if (typeof old === 'string') return old;
    const deleted = this.#rows.get(old)?.deleted;
    const inserted = this.#rows.get(section)?.inserted;
    return inserted?.get(row) ?? { section: old, row: shifted(row, this.#inOrder(inserted), this.#inOrder(deleted)) };
  }

  /** How the row at an old path is reloaded, if it is. */
  reloadOf({ section, row }: NSIndexPath): UITableViewRowAnimation | undefined {
    return this.#rows.get(section)?.reloaded.get(row);
  }

  #inOrder(indexes: Map<number, unknown> | undefined): number[] {
    if (!this.#sorted.has(indexes)) this.#sorted.set(indexes, ascending(indexes));
    return this.#sorted.get(indexes) as number[];
  }
}
