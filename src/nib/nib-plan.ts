import type { CGSize } from '../geometry/types.js';
import { checkFields, mismatch } from '../geometry/validate.js';
import type { NibFile } from './file.js';
import { toMap } from './options.js';
import { Run } from './run.js';
import { OWNER, TopLevel } from './top-level.js';

/** The objects for a nib's external placeholders, by their identifiers. */
export type UINibExternalObjects = Readonly<Record<string, object>> | ReadonlyMap<string, object>;

/** What `UINib.instantiate` takes. */
export interface UINibInstantiateOptions {
  /** File's Owner, whose outlets are set and whose actions are called. */
  owner?: object | null;
  /** The objects for external placeholders, by their identifiers. */
  externalObjects?: UINibExternalObjects;
}

function checkObject(value: object, name: string): object {
  if (typeof value !== 'object' || value === null) throw mismatch(name, 'an object', value);
  return value;
}

/** A xib, read. */
export class NibPlan {
  readonly top: TopLevel;
  readonly designSize: CGSize;

  constructor(readonly file: NibFile) {
    this.top = new TopLevel(file.root.list('objects'), file);
    const first = this.top.recipes.find(({ element }) => element.keyed('frame') ?? element.keyed('view'));
    this.designSize = file.designSize(first?.element);
  }

  instantiate(options: UINibInstantiateOptions, run = new Run(this.file)): object[] {
    checkFields(options, [], 'options');
    const { owner = null, externalObjects = {} } = options;
    const given = toMap(externalObjects, 'externalObjects', checkObject);
    if (owner !== null) given.set(OWNER, checkObject(owner, 'owner'));
    const objects = this.top.make(run, given);
    run.finish();
    return objects;
  }
}
