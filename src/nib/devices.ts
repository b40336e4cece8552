// The screens on which Xcode's canvas shows a file, and their size classes.
import type { CGSize } from '../geometry/types.js';
import type { Element } from './xml.js';

const SCREENS: readonly (readonly [RegExp, number, number])[] = [
  [/^retina3_5$/, 320, 480],
  [/^retina4_0$/, 320, 568],
  [/^retina4_7$/, 375, 667],
  [/^retina5_5$/, 414, 736],
  [/^retina5_[49]$/, 375, 812],
  [/^retina6_[15]$/, 414, 896],
  [/^retina6_0$/, 390, 844],
  [/^retina6_12$/, 393, 852],
  [/^retina6_3$/, 402, 874],
  [/^retina6_7$/, 428, 926],
  [/^retina6_72$/, 430, 932],
  [/^retina6_9$/, 440, 956],
  [/^ipad(9_7|7_9)/, 768, 1024],
  [/^ipad8_3/, 744, 1133],
  [/^ipad10_2/, 810, 1080],
  [/^ipad10_5/, 834, 1112],
  [/^ipad10_9/, 820, 1180],
  [/^ipad11_0/, 834, 1194],
  [/^ipad12_9/, 1024, 1366],
];

/** The size of the device that the file was last edited for, if it names one that is known. */
export function deviceSize(root: Element): CGSize | null {
  const device = root.children.find(({ name }) => name === 'device')?.attributes;
  const screen = SCREENS.find(([pattern]) => pattern.test(device?.get('id') ?? ''));
  if (!screen) return null;
  const [, width, height] = screen;
  return device?.get('orientation') === 'landscape' ? { width: height, height: width } : { width, height };
}

/** Only tablets, and the largest phones on their side, are regular in width. */
export const isRegularWidth = ({ width, height }: CGSize): boolean => width >= 700 && height >= 414;

/** What a variation's key may ask for. */
export function sizeClassesOf(size: CGSize): readonly string[] {
  return [
    `widthClass=${isRegularWidth(size) ? 'regular' : 'compact'}`,
    `heightClass=${size.height >= 480 ? 'regular' : 'compact'}`,
  ];
}
