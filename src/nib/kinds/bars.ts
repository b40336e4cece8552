import {
  UIBarButtonItem,
  UINavigationBar,
  UINavigationItem,
  UITabBar,
  UITabBarItem,
  UIToolbar,
} from '../../controls/bars/public.js';
import { UIView } from '../../views/view.js';
import { each, flag, image, number, value, word, type Fields } from '../fields.js';
import type { NibFile } from '../file.js';
import type { Class } from '../options.js';
import { quoted } from '../problems.js';
import { extend, type Kind, type Reader } from '../recipe.js';
import type { Element } from '../xml.js';
import { readAccessibility, viewKind } from './view.js';

export const barKind = (): Kind<UIView> =>
  extend(viewKind(), {
    type: UIView,
    fields: {
      barStyle: word({ blackOpaque: 'black', blackTranslucent: 'black' }),
      barTintColor: value(),
      translucent: flag(undefined, true),
    },
  });

const itemFields = (): Fields => ({
  ...each(value(), 'title imageInsets'),
  image: image(),
  enabled: flag(),
  tag: number(),
});

function systemItem(type: Class, option: string): (element: Element, file: NibFile) => object {
  return (element, file) => {
    const name = element.string('systemItem');
    const options = name === undefined ? {} : { [option]: name === 'close' ? 'stop' : name };
    try {
      new type(options as never);
      return options;
    } catch {
      file.warn(element, `the system item ${quoted(name ?? '')} is unknown, so its name stands in`);
      return { title: name };
    }
  };
}

function readItems<T extends object>(type: Class<T>): (reader: Reader<{ items: readonly T[] | null }>) => void {
  return (reader) => {
    const items = reader.parts(reader.element.list('items'), type);
    if (items.length > 0) reader.step('its items', (bar, run) => (bar.items = items.map((item) => run.make(item))));
  };
}

/** Where there are several items on a side, a toolbar holds them, in one item. */
function readSide(reader: Reader<UINavigationItem>, side: 'left' | 'right'): void {
  reader.owns(`${side}BarButtonItem`, UIBarButtonItem);
  const items = reader.parts(reader.element.list(`${side}BarButtonItems`), UIBarButtonItem);
  if (items.length === 0) return;
  reader.step(`${side}BarButtonItems`, (item, run) => {
    const made = items.map((each) => run.make(each));
    if (`${side}BarButtonItems` in item) return void Object.assign(item, { [`${side}BarButtonItems`]: made });
    item[`${side}BarButtonItem`] = made[0];
    for (const { element } of items.slice(1))
      reader.file.warn(element, 'a navigation bar shows one item on each side, so this one is not shown');
  });
}

export const barKinds = (): Record<string, unknown> => ({
  navigationBar: extend(barKind(), { type: UINavigationBar, fields: {}, read: readItems(UINavigationItem) }),
  toolbar: extend(barKind(), { type: UIToolbar, fields: {}, read: readItems(UIBarButtonItem) }),
  tabBar: extend(barKind(), {
    type: UITabBar,
    fields: { selectedImageTintColor: value('tintColor') },
    read: readItems(UITabBarItem),
  }),
  navigationItem: {
    type: UINavigationItem,
    fields: { ...each(value(), 'title prompt'), hidesBackButton: flag() },
    read(reader) {
      reader.owns('backBarButtonItem', UIBarButtonItem);
      reader.owns('titleView', UIView);
      readSide(reader, 'left');
      readSide(reader, 'right');
    },
  } satisfies Kind<UINavigationItem>,
  barButtonItem: {
    type: UIBarButtonItem,
    options: systemItem(UIBarButtonItem, 'barButtonSystemItem'),
    fields: { ...itemFields(), style: word({ prominent: 'done' }), width: number() },
    read(reader) {
      reader.owns('customView', UIView);
      readAccessibility(reader, false);
    },
  } satisfies Kind<UIBarButtonItem>,
  tabBarItem: {
    type: UITabBarItem,
    options: systemItem(UITabBarItem, 'tabBarSystemItem'),
    fields: { ...itemFields(), badgeValue: value() },
    read: (reader) => readAccessibility(reader, false),
  } satisfies Kind<UITabBarItem>,
});
