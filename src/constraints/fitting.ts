// Questions that are answered by solving an island and changing no frame.
import type { CGSize } from '../geometry/types.js';
import { checkSize } from '../geometry/validate.js';
import { checkPriority } from '../views/layout/constraint.js';
import type { UIView } from '../views/view.js';
import { AXES, Equations, SIDES, type Source } from './equations.js';
import { findFrames, settle } from './frames.js';
import { Island } from './island.js';
import { addTerm, newRow } from './solver/row.js';
import { Memory } from './solver/solve.js';

/** `UILayoutPriority.fittingSizeLevel`. Importing that would make a bundler load it for every program. */
const FITTING = 50;

export function fit(view: UIView, size: CGSize, horizontal = FITTING, vertical = FITTING): CGSize {
  checkSize(size, 'systemLayoutSizeFittingSize: size');
  const priorities = [
    checkPriority(horizontal, 'systemLayoutSizeFittingSize: horizontalPriority'),
    checkPriority(vertical, 'systemLayoutSizeFittingSize: verticalPriority'),
  ];
  view.updateConstraintsIfNeeded();
  const equations = new Equations(new Island(view, null, view));
  const values = findFrames(equations, new Memory(), () =>
    AXES.map((axis) => equations.sizeRow(view, axis, 0, size[SIDES[axis]], priorities[axis])),
  );
  const number = equations.numbers.get(view) as number;
  const scale = view.layer.$context?.scale ?? 1e4;
  const [width, height] = AXES.map((axis) => Math.max(0, Math.ceil(values[number + 2 + axis] * scale - 1e-2) / scale));
  return { width, height };
}

/** Pulls each part of the frame both ways, more weakly than any constraint can, and sees whether it moves. */
export function isAmbiguous(view: UIView): boolean {
  let top = view;
  while (top.superview?.needsUpdateConstraints()) top = top.superview;
  top.updateConstraintsIfNeeded();
  const equations = new Equations(new Island(view, null));
  const memory = new Memory();
  const values = findFrames(equations, memory);
  const number = equations.numbers.get(view) as number;
  for (let variable = number + (view.superview ? 0 : 2); variable < number + 4; variable++) {
    for (const pull of [-10, 10]) {
      const row = newRow<Source>(0, Number.MIN_VALUE, view);
      addTerm(row, variable, 1);
      row.constant = -values[variable] - pull;
      if (Math.abs(settle(equations, [...equations.rows(), row], memory)[variable] - values[variable]) > 1e-3)
        return true;
    }
  }
  return false;
}
