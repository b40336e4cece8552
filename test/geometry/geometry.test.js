import { describe, expect, test } from 'vitest';
import * as kit from 'quadkit';
import { expectNumbers, point, rect } from '../views/support.js';

const { CATransform3D, CGAffineTransform } = kit;

describe('CGAffineTransform', () => {
  test('concat applies its first argument first', () => {
    const [move, grow] = [CGAffineTransform.translation(10, 0), CGAffineTransform.scale(2, 3)];
    expectNumbers(CGAffineTransform.concat(move, grow), [2, 0, 0, 3, 20, 0]);
    expectNumbers(CGAffineTransform.concat(grow, move), [2, 0, 0, 3, 10, 0]);
  });

  test('a quarter turn takes x to y', () =>
    expectNumbers(CGAffineTransform.rotation(Math.PI / 2), [0, 1, -1, 0, 0, 0]));

  test('inverts, and leaves a singular transform alone', () => {
    expectNumbers(CGAffineTransform.invert({ a: 2, b: 0, c: 0, d: 4, tx: 6, ty: 8 }), [0.5, 0, 0, 0.25, -3, -2]);
    expectNumbers(CGAffineTransform.invert(CGAffineTransform.scale(0, 2)), [0, 0, 0, 2, 0, 0]);
  });

  test('names a bad argument', () => {
    expect(() => CGAffineTransform.rotation(NaN)).toThrow(/rotation angle.*finite/);
    expect(() => CGAffineTransform.concat(CGAffineTransform.identity, { a: 1 })).toThrow(/second transform\.b/);
  });
});

describe('CATransform3D', () => {
  test('quarter turns about z and x', () => {
    expectNumbers(CATransform3D.rotation(Math.PI / 2, 0, 0, 1), [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
    expectNumbers(CATransform3D.rotation(Math.PI / 2, 1, 0, 0), [1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1]);
  });

  test('only a transform that leaves z alone is affine', () => {
    const transforms = [
      CATransform3D.rotation(1, 0, 0, 1),
      CATransform3D.rotation(1, 1, 0, 0),
      CATransform3D.scale(1, 1, 2),
      CATransform3D.translation(0, 0, 5),
      { ...CATransform3D.identity, m34: -1 / 500 },
    ];
    expect(transforms.map(CATransform3D.isAffine)).toEqual([true, false, false, false, false]);
  });

  test('concat applies its first argument first, and invert undoes it', () => {
    const both = CATransform3D.concat(CATransform3D.translation(1, 2, 3), CATransform3D.scale(2, 2, 2));
    expect([both.m41, both.m42, both.m43]).toEqual([2, 4, 6]);
    expect(CATransform3D.concat(both, CATransform3D.invert(both))).toEqual(CATransform3D.identity);
  });
});

describe('insets', () => {
  test('are made in the order top, left, bottom, right, and compared side by side', () => {
    const insets = kit.UIEdgeInsetsMake(1, 2, 3, 4);
    expect(kit.UIEdgeInsetsEqualToEdgeInsets(insets, { top: 1, left: 2, bottom: 3, right: 4 })).toBe(true);
    expect(kit.UIEdgeInsetsEqualToEdgeInsets(insets, kit.UIEdgeInsetsZero)).toBe(false);
    expect(kit.UIEdgeInsetsInsetRect(rect(10, 10, 100, 50), insets)).toEqual(rect(12, 11, 94, 46));
    expect(() => kit.UIEdgeInsetsMake(1, 2, 3)).toThrow(/insets\.right/);
  });
});

describe('strings', () => {
  test.each([
    ['CGPoint', '{3, -2.5}', point(3, -2.5), point(0, 0)],
    ['CGSize', '{3, 1e-7}', { width: 3, height: 1e-7 }, { width: 0, height: 0 }],
    ['CGRect', '{{3, 2}, {4, 5}}', rect(3, 2, 4, 5), rect(0, 0, 0, 0)],
    ['UIEdgeInsets', '{1, 2, 3, 4}', { top: 1, left: 2, bottom: 3, right: 4 }, kit.UIEdgeInsetsZero],
    ['CGAffineTransform', '[1, 2, 3, 4, 5, 6]', { a: 1, b: 2, c: 3, d: 4, tx: 5, ty: 6 }, CGAffineTransform.identity],
  ])('%s goes to text and back', (type, text, value, fallback) => {
    const read = kit[`${type}FromString`];
    expect(kit[`NSStringFrom${type}`](value)).toBe(text);
    expect(read(text)).toEqual(value);
    expect(read(text.replaceAll(' ', ''))).toEqual(value);
    for (const bad of ['', '{1}', '{#,#}', '{1e999, 2}', text.slice(1)]) expect(read(bad)).toEqual(fallback);
    expect(() => read(null)).toThrow(/string/);
  });

  test('a transform may stand in braces', () => {
    expectNumbers(kit.CGAffineTransformFromString('{1,0,0,1,2.5,3.0}'), [1, 0, 0, 1, 2.5, 3]);
  });
});
