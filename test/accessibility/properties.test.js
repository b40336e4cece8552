import { expect, onTestFinished, test } from 'vitest';
import * as kit from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { accessibilitySettings } from '../../src/accessibility/element.js';
import { candidatesOf, ElementTree, flatten } from '../../src/accessibility/tree.js';

const { UIAccessibilityElement, UIAccessibilityPostNotification, UIButton, UILabel, UIScrollView, UIView } = kit;
const rect = (x, y, width = 100, height = 20) => ({ x, y, width, height });

async function stage() {
  const screen = await createHeadlessScreen({ width: 320, height: 480 });
  onTestFinished(() => screen.dispose());
  const window = new kit.UIWindow({ screen });
  window.makeKeyAndVisible();
  const add = (view, parent = window) => (parent.addSubview(view), view);
  const tree = () => new ElementTree(screen, candidatesOf(screen));
  return { screen, add, tree, names: () => flatten(tree().roots).map(({ description }) => description.label) };
}

test('labels and controls are elements by default, and the program has the last word', () => {
  expect(new UIView().isAccessibilityElement).toBe(false);
  const label = new UILabel({ text: 'Total' });
  expect([label.isAccessibilityElement, label.accessibilityLabel]).toEqual([true, 'Total']);
  expect(label.accessibilityTraits).toEqual(['staticText']);
  const button = new UIButton({ title: 'Go', enabled: false, accessibilityLabel: 'Start' });
  expect([button.accessibilityLabel, button.accessibilityTraits]).toEqual(['Start', ['button', 'notEnabled']]);
  button.accessibilityLabel = null;
  expect(button.accessibilityLabel).toBe('Go');
  expect(new kit.UITextField({ text: 'hunter2', secureTextEntry: true }).accessibilityValue).toBe(null);
});

test.each([
  ['accessibilityLabel', 3],
  ['accessibilityTraits', ['loud']],
  ['accessibilityFrame', { x: NaN, y: 0, width: 1, height: 1 }],
  ['isAccessibilityElement', 'yes'],
])('a bad %s is refused by name', (name, value) => {
  expect(() => new UIView({ [name]: value })).toThrow(name);
  expect(() => new UIAccessibilityElement({ [name]: value })).toThrow(name);
});

test('notifications are checked and reach the default centre', () => {
  const name = kit.UIAccessibilityAnnouncementNotification;
  const heard = [];
  onTestFinished(kit.UINotificationCenter.default.addObserver(name, ({ userInfo }) => heard.push(userInfo.argument)));
  UIAccessibilityPostNotification(name, 'Saved');
  expect(() => UIAccessibilityPostNotification(name, null)).toThrow('argument');
  expect(() => UIAccessibilityPostNotification('other', 'x')).toThrow('notification');
  expect(() => new UIView({ accessibilityElements: [null] })).toThrow('accessibilityElements');
  expect(heard).toEqual(['Saved']);
});

test('elements are read in lines, without what is hidden, clipped away or beside a modal view', async () => {
  const { add, names } = await stage();
  const label = (text, frame, parent) => add(new UILabel({ text, frame }), parent);
  label('third', rect(0, 100));
  label('second', rect(200, 8, 100, 24));
  label('first', rect(0, 10));
  label('off screen', rect(0, 900));
  label('hidden', rect(0, 0), add(new UIView({ frame: rect(0, 0), hidden: true })));
  label('kept out', rect(0, 0), add(new UIView({ frame: rect(0, 0), accessibilityElementsHidden: true })));
  label('clipped', rect(0, 50), add(new UIView({ frame: rect(0, 0), clipsToBounds: true })));
  label('scrolled', rect(0, 900), add(new UIScrollView({ frame: rect(0, 200, 100, 100) })));
  expect(names()).toEqual(['first', 'second', 'third', 'scrolled']);
  label('modal', rect(0, 0), add(new UIView({ frame: rect(0, 300), accessibilityViewIsModal: true })));
  expect(names()).toEqual(['modal']);
});

test('a container gives its own elements in its own order, and may list itself', async () => {
  const { add, names } = await stage();
  const chart = add(new UIView({ frame: rect(10, 20, 200, 200) }));
  const bar = (accessibilityLabel, x) =>
    new UIAccessibilityElement({
      accessibilityContainer: chart,
      accessibilityLabel,
      accessibilityFrameInContainerSpace: rect(x, 5),
    });
  const bars = [bar('May', 50), bar('April', 0)];
  chart.accessibilityElements = [...bars, chart, bars[0]];
  expect(names()).toEqual(['May', 'April']);
  expect(bars[0].accessibilityFrame).toEqual(rect(60, 25));
  expect([chart.indexOfAccessibilityElement(bars[1]), chart.accessibilityElementAtIndex(9)]).toEqual([1, null]);
});

test('a reading depends on no plain view, and holds 1,000 texts at most', async () => {
  const { add, tree } = await stage();
  for (let i = 0; i < 2000; i++) add(new UIView());
  expect(tree().layers.size).toBe(0);
  for (let i = 0; i < 1001; i++) add(new UILabel({ text: 'a', frame: rect(0, 0) }));
  add(new UIButton({ title: 'Go', frame: rect(0, 400) }));
  expect(tree().roots.map(({ description }) => description.role)).toEqual([...Array(1000).fill('text'), 'button']);
});

test('under reduced motion an animated scroll arrives at once', async () => {
  const { add } = await stage();
  accessibilitySettings.reduceMotion = true;
  onTestFinished(() => void (accessibilitySettings.reduceMotion = false));
  const scroller = add(new UIScrollView({ frame: rect(0, 0, 100, 100), contentSize: { width: 100, height: 900 } }));
  scroller.setContentOffset({ x: 0, y: 300 }, true);
  expect([kit.UIAccessibilityIsReduceMotionEnabled(), scroller.contentOffset.y]).toEqual([true, 300]);
});

test("a text field's side views and clear button follow it while they show", async () => {
  const { screen, add, names } = await stage();
  const leftView = new UIButton({ title: 'Scan', frame: rect(0, 0, 40) });
  const options = { placeholder: 'Code', clearButtonMode: 'always', leftView, leftViewMode: 'always' };
  const field = add(new kit.UITextField({ frame: rect(0, 0, 200, 34), text: '42', ...options }));
  await screen.advance(0);
  expect(names()).toEqual(['Code', 'Scan', 'Clear text']);
  Object.assign(field, { text: '', leftViewMode: 'never' });
  await screen.advance(0);
  expect(names()).toEqual(['Code']);
});
