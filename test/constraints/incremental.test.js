import { build } from 'esbuild';
import { afterEach, expect, test, vi } from 'vitest';
import { UILabel, UIStackView, UIView } from 'quadkit';
import { ROOT } from '../../scripts/source-bundle.js';
import { engine } from '../../src/constraints/engine.js';
import { Equations } from '../../src/constraints/equations.js';
import { offerAutoLayout } from '../../src/hosts/auto-layout.js';
import { autoLayout } from '../../src/views/layout/state.js';
import { createRandom } from '../oracle/random.js';
import { rect, useScreens } from '../views/support.js';
import { add, AT_LEAST, Content, pin, size, stage, tie } from './support.js';

useScreens();
afterEach(() => vi.restoreAllMocks());

test('a change solves only what is tied to it', () => {
  const { root, frames } = stage();
  const cells = Array.from({ length: 50 }, (_, i) => {
    const cell = new UIView({ frame: rect(0, 4 * i, 300, 4) });
    root.addSubview(cell);
    const view = add(cell, new Content(10, 4));
    return { cell, view, left: pin(view, cell, { left: 0, top: 0 })[0] };
  });
  frames();
  const solves = vi.spyOn(Equations.prototype, 'rows');
  const count = (change) => (solves.mockClear(), change(), frames(), solves.mock.calls.length);
  expect(count(() => (cells[7].left.constant = 30))).toBe(1);
  expect(count(() => (cells[8].cell.frame = rect(0, 0, 100, 4)))).toBe(1);
  expect(count(() => (cells[9].cell.center = { x: 0, y: 0 }))).toBe(0);
  expect(count(() => cells.forEach(({ cell }) => cell.setNeedsLayout()))).toBe(0);
  expect(frames(cells[7].view)).toEqual([[30, 0, 10, 4]]);
});

test('a tree with no constraints stores nothing, and gives the engine nothing to lay out', () => {
  const { root, frames } = stage();
  const calls = ['layOut', 'invalidate', 'frameDidChange'].map((name) => vi.spyOn(engine, name));
  const views = [new UIView({ autoresizingMask: ['flexibleWidth'] }), new UILabel({ text: 'a' })];
  for (const view of views) root.addSubview(view);
  frames();
  root.frame = rect(0, 0, 50, 50);
  views[1].text = 'b';
  frames();
  expect([root, ...views].filter((view) => '$layout' in view)).toEqual([]);
  expect(calls.flatMap(({ mock }) => mock.calls)).toEqual([]);
});

test('a program that uses only anchors loads the solver, and is then laid out', async () => {
  const { screen, root } = stage();
  offerAutoLayout();
  autoLayout.engine = undefined;
  const view = add(root, new Content(20, 10));
  view.rightAnchor.constraintEqualToAnchor(root.rightAnchor).active = true;
  expect(() => root.systemLayoutSizeFittingSize(size(0, 0))).toThrow(/needs the solver: use NSLayoutConstraint/);
  await autoLayout.loading;
  await screen.advance(0);
  expect(view.frame).toEqual(rect(280, 0, 20, 10));
});

const SETTINGS = {
  axis: ['horizontal', 'vertical'],
  distribution: ['fill', 'fillEqually', 'fillProportionally', 'equalSpacing', 'equalCentering'],
  alignment: ['fill', 'leading', 'center', 'trailing'],
  spacing: [0, 3, 8],
  layoutMarginsRelativeArrangement: [true, false],
};

/** A card with a stack of views and a stack inside it, and a view that hangs below it. */
function scene() {
  const { root, frames } = stage(400, 400);
  const leaves = [0, 1, 2, 3, 4].map((i) => new Content(20 + 7 * i, 30 - 4 * i));
  const inner = new UIStackView({ arrangedSubviews: leaves.slice(2), layoutMargins: root.layoutMargins });
  const card = add(root);
  const outer = add(card, new UIStackView({ arrangedSubviews: [leaves[0], inner, leaves[1]] }));
  const below = add(root, new Content(10, 10));
  pin(outer, card.layoutMarginsGuide);
  const loose = [
    ...pin(card, root, { leading: 5, top: 5 }),
    ...pin(below, card, { trailing: 0 }),
    tie(below, 'top', [card, 'bottom']),
  ];
  const optional = [tie(card, 'width', [root], { priority: 900 }), tie(card, 'height', 150, AT_LEAST)];
  const change = ({ int, pick }) =>
    pick([
      () => (root.frame = rect(0, 0, int(200, 500), 400)),
      () => (pick(loose).constant = int(0, 30)),
      () => (pick(optional).active = pick([true, false])),
      () => (optional[0].priority = pick([100, 500, 900])),
      () => (pick(leaves).hidden = pick([true, false])),
      () => Object.assign(pick(leaves), { natural: size(int(5, 90), int(5, 90)) }).invalidateIntrinsicContentSize(),
      () => pick(leaves).setContentHuggingPriority(pick([240, 260]), pick(SETTINGS.axis)),
      () => pick([inner, outer]).addArrangedSubview(pick(leaves)),
      () => (card.layoutMargins = { top: int(0, 9), left: int(0, 9), bottom: 0, right: 0 }),
      () => (root.semanticContentAttribute = pick(['unspecified', 'forceRightToLeft'])),
      ...Object.entries(SETTINGS).map(
        ([name, values]) =>
          () =>
            (pick([inner, outer])[name] = pick(values)),
      ),
    ])();
  return { change, frames: () => frames(card, outer, inner, below, ...leaves.filter(({ hidden }) => !hidden)) };
}

test('laying out after each change ends where laying out once does', () => {
  for (let seed = 0; seed < Number(process.env.SOLVER_CASES ?? 25); seed++) {
    const [stepwise, once] = [true, false].map((each) => {
      const { change, frames } = scene();
      const random = createRandom(seed);
      for (let step = 0; step < 10; step++) {
        if (each) frames();
        change(random);
      }
      return frames();
    });
    expect(stepwise, `seed ${seed}`).toEqual(once);
  }
});

test('a program with no constraints does not load the solver', async () => {
  const { metafile } = await build({
    stdin: { contents: "export { createScreen, UIView, UIImageView } from './src/index.ts';", resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'out',
    write: false,
    metafile: true,
    loader: { '.glsl': 'text' },
  });
  const { outputs } = metafile;
  const atStart = new Set(Object.keys(outputs).filter((chunk) => outputs[chunk].entryPoint === '<stdin>'));
  for (const chunk of atStart) {
    for (const { kind, path } of outputs[chunk].imports) if (kind === 'import-statement') atStart.add(path);
  }
  const solverIn = (chunks) =>
    chunks
      .flatMap((chunk) => Object.entries(outputs[chunk].inputs))
      .filter(([path, { bytesInOutput }]) => bytesInOutput > 0 && /kiwi|constraints\//.test(path))
      .map(([path]) => path);
  expect(solverIn([...atStart])).toEqual([]);
  expect(solverIn(Object.keys(outputs))).toContain('src/constraints/engine.ts');
});
