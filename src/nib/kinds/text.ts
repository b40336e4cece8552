import { UILabel } from '../../controls/label/label.js';
import { UISearchBar } from '../../controls/search/search-bar.js';
import { UITextField } from '../../controls/text-entry/text-field.js';
import { UITextView } from '../../controls/text-entry/text-view.js';
import { assign, each, flag, image, number, orNearest, readFields, value, word, type Fields } from '../fields.js';
import { extend, type Reader } from '../recipe.js';
import { readAttributed } from '../values.js';
import { barKind } from './bars.js';
import { controlKind } from './controls.js';
import { viewKind } from './view.js';
import { scrollViewKind } from './views.js';

export const LINE_BREAKS = { wordWrapping: 'wordWrap', charWrap: 'characterWrap', clipping: 'clip' };

const textFields = (): Fields => ({
  ...each(value(), 'text textColor'),
  fontDescription: value('font'),
  textAlignment: orNearest(value(), { justified: 'natural' }),
});

function readAttributedText(reader: Reader<object>): void {
  const element = reader.element.keyed('attributedText');
  if (element?.name !== 'attributedString') return;
  for (const [property, value] of Object.entries(readAttributed(element, reader.file)) as [string, unknown][]) {
    if (value === undefined || (property === 'textAlignment' && (value === 'justified' || value === 'natural')))
      continue;
    reader.step(property, (view) => assign(view, { property, value }), element);
  }
}

function readInputTraits(reader: Reader<object>): void {
  const element = reader.element.keyed('textInputTraits');
  if (!element) return;
  const search = reader.element.name === 'searchBar';
  const fields: Fields = {
    autocapitalizationType: word({}, undefined, 'none'),
    autocorrectionType: word({}),
    keyboardType: orNearest(word({ ASCIICapable: 'asciiCapable', URL: 'url', ASCIICapableNumberPad: 'numberPad' }), {
      decimalPad: 'numbersAndPunctuation',
      twitter: 'default',
      webSearch: 'default',
    }),
    ...(!search && {
      keyboardAppearance: word({ dark: 'alert', light: 'default' }),
      returnKeyType: orNearest(value(), { continue: 'next' }),
      ...each(flag(), 'enablesReturnKeyAutomatically secureTextEntry'),
    }),
  };
  for (const each of readFields(element, fields, reader.file))
    reader.step(each.property, (view) => assign(view, each), element);
}

function readEntry(reader: Reader<object>): void {
  readAttributedText(reader);
  readInputTraits(reader);
}

export const textKinds = (): Record<string, unknown> => ({
  label: extend(viewKind(), {
    type: UILabel,
    fields: {
      ...textFields(),
      ...each(value(), 'shadowColor shadowOffset baselineAdjustment'),
      ...each(number(), 'numberOfLines minimumFontSize preferredMaxLayoutWidth'),
      ...each(flag(), 'enabled highlighted'),
      highlightedColor: value('highlightedTextColor'),
      lineBreakMode: word(LINE_BREAKS, undefined, 'wordWrap'),
      adjustsFontSizeToFit: flag('adjustsFontSizeToFitWidth', true),
    },
    read(reader) {
      readAttributedText(reader);
      const factor = reader.element.number('minimumScaleFactor');
      if (factor !== undefined)
        reader.step('minimumScaleFactor', (label) => (label.minimumFontSize = factor * label.font.pointSize));
    },
  }),
  textField: extend(controlKind(), {
    type: UITextField,
    fields: {
      ...textFields(),
      ...each(value(), 'placeholder borderStyle clearButtonMode'),
      ...each(image(), 'background disabledBackground'),
      minimumFontSize: number(),
      clearsOnBeginEditing: flag(),
      adjustsFontSizeToFit: flag('adjustsFontSizeToFitWidth', true),
    },
    read: readEntry,
  }),
  textView: extend(scrollViewKind(), {
    type: UITextView,
    fields: { ...textFields(), editable: flag() },
    read: readEntry,
  }),
  searchBar: extend(barKind(), {
    type: UISearchBar,
    fields: {
      ...each(value(), 'text placeholder prompt'),
      ...each(flag(), 'showsCancelButton showsBookmarkButton showsSearchResultsButton showsScopeBar'),
    },
    read(reader) {
      readInputTraits(reader);
      const titles = reader.element
        .all('scopeButtonTitles')
        .flatMap((list) => list.all('string').map(({ text }) => text));
      if (titles.length > 0) reader.step('scopeButtonTitles', (bar) => (bar.scopeButtonTitles = titles));
    },
  }),
});
