import { UIViewController, UIWindow } from 'quadkit';
import { UINib, UIStoryboard } from 'quadkit/nib';

const head = (type, more) =>
  `<?xml version="1.0" encoding="UTF-8"?>
<document type="com.apple.InterfaceBuilder3.CocoaTouch.${type}" version="3.0" targetRuntime="iOS.CocoaTouch" ${more}>`;

/** `objects` starts on line 4. */
export const xib = (objects, { resources = '', owner = '', more = '' } = {}) => `${head('XIB', more)}
<objects><placeholder placeholderIdentifier="IBFilesOwner" id="-1">${owner}</placeholder><placeholder placeholderIdentifier="IBFirstResponder" id="-2"/>
${objects}
</objects><resources>${resources}</resources></document>`;

/** The first scene is on line 4, and each takes as many lines as it has. */
export const storyboard = (
  initial,
  ...scenes
) => `${head('Storyboard.XIB', initial && `initialViewController="${initial}"`)}
<scenes>
${scenes.map((scene) => `<scene><objects>${scene}</objects></scene>`).join('\n')}
</scenes></document>`;

export const frame = (x, y, width, height) =>
  `<rect key="frame" x="${x}" y="${y}" width="${width}" height="${height}"/>`;
export const rect = (x, y, width, height) => ({ x, y, width, height });
export const connect = (...connections) => `<connections>${connections.join('')}</connections>`;
export const outlet = (property, id) => `<outlet property="${property}" destination="${id}"/>`;
export const SOLVED = 'translatesAutoresizingMaskIntoConstraints="NO"';

/** A 320×480 view with those subviews. */
export const page = (subviews, rest = '', attributes = 'id="root"') =>
  `<view ${attributes}>${frame(0, 0, 320, 480)}<subviews>${subviews}</subviews>${rest}</view>`;

/** From `first.attribute`, `second.attribute` or null, and further attributes. */
export function constraint(first, second, more = '') {
  const side = (name, text) =>
    text ? `${name}Item="${text.split('.')[0]}" ${name}Attribute="${text.split('.')[1]}"` : '';
  return `<constraint ${side('first', first)} ${side('second', second)} ${more}/>`;
}

export const loadNib = (text, options) => UINib.load(text, { name: 'Test.xib', onWarning() {}, ...options });
export const loadStoryboard = (text, options) =>
  UIStoryboard.load(text, { name: 'Test.storyboard', onWarning() {}, ...options });
export const warningsOf = (file) => file.warnings.map(({ line, message }) => `${line}: ${message}`);

/** Shows a controller or a view. */
export function show(screen, content) {
  const rootViewController =
    content instanceof UIViewController ? content : Object.assign(new UIViewController(), { view: content });
  const window = new UIWindow({ screen, rootViewController });
  window.makeKeyAndVisible();
  window.layoutIfNeeded();
  return window;
}
