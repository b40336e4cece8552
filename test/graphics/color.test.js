import { UIColor, UIImage } from 'quadkit';
import { expect, test } from 'vitest';

const rgba = ({ red, green, blue, alpha }) => [red, green, blue, alpha];
const near = (values) => values.map((value) => expect.closeTo(value, 6));

test.each(
  Object.entries({
    black: [0, 0, 0, 1],
    darkGray: [1 / 3, 1 / 3, 1 / 3, 1],
    lightGray: [2 / 3, 2 / 3, 2 / 3, 1],
    white: [1, 1, 1, 1],
    gray: [0.5, 0.5, 0.5, 1],
    red: [1, 0, 0, 1],
    green: [0, 1, 0, 1],
    blue: [0, 0, 1, 1],
    cyan: [0, 1, 1, 1],
    yellow: [1, 1, 0, 1],
    magenta: [1, 0, 1, 1],
    orange: [1, 0.5, 0, 1],
    purple: [0.5, 0, 0.5, 1],
    brown: [0.6, 0.4, 0.2, 1],
    clear: [0, 0, 0, 0],
    darkText: [0, 0, 0, 1],
    lightText: [1, 1, 1, 0.6],
  }),
)('%sColor', (name, expected) => {
  expect(rgba(UIColor[`${name}Color`])).toEqual(expected);
  expect(UIColor[`${name}Color`]).toBe(UIColor[`${name}Color`]);
});

test('the system backgrounds are opaque', () => {
  const colors = [
    UIColor.groupTableViewBackgroundColor,
    UIColor.viewFlipsideBackgroundColor,
    UIColor.scrollViewTexturedBackgroundColor,
  ];
  expect(colors.map(({ alpha }) => alpha)).toEqual([1, 1, 1]);
});

test('components are clamped, and must be numbers', () => {
  expect(rgba(new UIColor({ red: 2, green: -1, blue: 0.25, alpha: 9 }))).toEqual([1, 0, 0.25, 1]);
  expect(rgba(new UIColor({ white: 0.25, alpha: 0.5 }))).toEqual([0.25, 0.25, 0.25, 0.5]);
  expect(() => new UIColor({ green: NaN })).toThrow('green must be a finite number');
});

test('hue, saturation and brightness', () => {
  const made = new UIColor({ hue: 0.1, saturation: 0.3, brightness: 0.5 });
  expect(rgba(made)).toEqual(near([0.5, 0.44, 0.35, 1]));
  const colors = [
    made,
    UIColor.blackColor,
    UIColor.whiteColor,
    UIColor.redColor,
    UIColor.cyanColor,
    UIColor.purpleColor,
  ];
  expect(colors.map((color) => [color.hue, color.saturation, color.brightness])).toEqual(
    [
      [0.1, 0.3, 0.5],
      [0, 0, 0],
      [0, 0, 1],
      [0, 1, 1],
      [0.5, 1, 1],
      [5 / 6, 1, 0.5],
    ].map(near),
  );
});

test('a colour never changes', () => {
  const faded = UIColor.orangeColor.colorWithAlphaComponent(0.25);
  expect(rgba(faded)).toEqual([1, 0.5, 0, 0.25]);
  expect(() => (faded.red = 0)).toThrow(TypeError);
  expect(new UIColor({ cgColor: faded.CGColor }).isEqual(faded)).toBe(true);
  expect(String(faded)).toBe('rgba(255, 128, 0, 0.25)');
});

test('a pattern is part of equality, and survives a change of alpha', () => {
  const pattern = new UIColor({ patternImage: UIImage.fromPixels({ width: 1, height: 1, data: [1, 2, 3, 4] }) });
  expect(pattern.isEqual(UIColor.blackColor)).toBe(false);
  expect(pattern.colorWithAlphaComponent(1).isEqual(pattern)).toBe(true);
  expect(() => new UIColor({ patternImage: Promise.resolve() })).toThrow('await it first');
});

test.each([
  [' RebeccaPurple ', [0.4, 0.2, 0.6, 1]],
  ['transparent', [0, 0, 0, 0]],
  ['#f036', [1, 0, 0.2, 0.4]],
  ['#FF0033', [1, 0, 0.2, 1]],
  ['rgba(255, 51, 0, .5)', [1, 0.2, 0, 0.5]],
  ['rgb(100% 5.1e1 none / 25%)', [1, 0.2, 0, 0.25]],
  ['hsl(-240deg 100% 25%)', [0, 0.5, 0, 1]],
  ['hwb(0.5turn 20% 20%)', [0.2, 0.8, 0.8, 1]],
  ['color(srgb 1 50% 0)', [1, 0.5, 0, 1]],
])('reads %s', (text, expected) => {
  expect(rgba(new UIColor(text))).toEqual(near(expected));
});

test.each([
  '',
  'reed',
  'constructor',
  '#12345',
  'rgb(1 2)',
  'rgb(1 2 3 4)',
  'rgb(1px 2 3)',
  'rgb(1,,3)',
  'hsl(5% 1% 1%)',
  'color(display-p3 1 0 0)',
  'currentcolor',
])('refuses "%s"', (text) => {
  expect(() => new UIColor(text)).toThrow('must be a UIColor or a CSS colour');
});
