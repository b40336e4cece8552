import {
  UIActionSheet,
  UIActivityIndicatorView,
  UIAlertView,
  UIBarButtonItem,
  UIButton,
  UIDatePicker,
  UIFont,
  UIKeyboard,
  UILocalization,
  UINavigationBar,
  UINavigationItem,
  UIPageControl,
  UIPickerView,
  UIProgressView,
  UIScrollView,
  UISearchBar,
  UISegmentedControl,
  UISlider,
  UISwitch,
  UITabBar,
  UITabBarItem,
  UITextField,
  UITextView,
  UIToolbar,
  UIView,
} from 'quadkit';
import { Page } from '../shared/layout.js';
import { add, colors, label, rect } from '../shared/theme.js';

const CARD = { width: 296, height: 172 };
const GAP = 12;
const SIZES = ['Small', 'Medium', 'Large'];
const DRINKS = ['Espresso', 'Latte', 'Mocha', 'Tea', 'Lemonade'];
const LANGUAGES = { English: 'en', Deutsch: 'de', Français: 'fr' };
const TINTS = { Blue: [null, null], Green: ['#08795a', colors.mint], Violet: ['#6440e8', '#b3a1ff'] };

const system = (barButtonSystemItem, action) => new UIBarButtonItem({ barButtonSystemItem, action });

/** Adds a view at its own size. */
function put(card, x, y, view) {
  view.frame = { ...view.frame, x, y };
  return add(card, view);
}

export default function controls(screen) {
  const page = new Page(screen);
  const scroller = add(page, new UIScrollView());
  const cards = [];
  const captions = [];
  const caption = (card, frame, text, options) => captions[captions.push(label(card, frame, text, options)) - 1];

  function card(title) {
    const view = add(scroller, new UIView({ clipsToBounds: true, layer: { cornerRadius: 14 } }));
    view.frame = { x: 0, y: 0, ...CARD };
    caption(view, rect(16, 10, 264, 22), title);
    cards.push(view);
    return view;
  }

  // Two properties of the window restyle every control in it.
  const theme = card('Theme');
  const look = { accessibilityLabel: 'Style', items: ['Light', 'Dark'], selectedSegmentIndex: 1, action: restyle };
  const style = add(theme, new UISegmentedControl({ frame: rect(16, 52, 264, 36), ...look }));
  const tints = { accessibilityLabel: 'Tint', items: Object.keys(TINTS), selectedSegmentIndex: 0, action: restyle };
  const tint = add(
    theme,
    new UISegmentedControl({ frame: rect(16, 108, 264, 36), segmentedControlStyle: 'bar', ...tints }),
  );

  function restyle() {
    const dark = style.selectedSegmentIndex;
    page.overrideUserInterfaceStyle = dark ? 'dark' : 'light';
    page.tintColor = Object.values(TINTS)[tint.selectedSegmentIndex][dark];
    page.backgroundColor = dark ? colors.night : '#eceef3';
    for (const each of cards) each.backgroundColor = dark ? colors.panel : 'white';
    for (const each of [navigation, toolbar, tabBar, searchBar]) each.barTintColor = dark ? '#1d2033' : null;
    for (const each of captions) each.textColor = dark ? colors.muted : '#5b6070';
  }

  const search = card('Search bar');
  const found = caption(search, rect(16, 138, 264, 26), DRINKS.join(', '));
  function find({ text, selectedScopeButtonIndex: scope }) {
    const words = [DRINKS, SIZES][scope].filter((word) => word.toLowerCase().includes((text ?? '').toLowerCase()));
    found.text = words.join(', ') || 'Nothing found';
  }
  const searchBar = add(
    search,
    new UISearchBar({
      frame: rect(0, 44, CARD.width, 88),
      placeholder: 'Search the menu',
      scopeButtonTitles: ['Drinks', 'Sizes'],
      showsScopeBar: true,
      delegate: {
        textDidChange: find,
        selectedScopeButtonIndexDidChange: find,
        searchBarTextDidBeginEditing: (bar) => bar.setShowsCancelButton(true, true),
        searchBarTextDidEndEditing: (bar) => bar.setShowsCancelButton(false, true),
        searchBarSearchButtonClicked: (bar) => bar.resignFirstResponder(),
        searchBarCancelButtonClicked: (bar) => bar.resignFirstResponder(),
      },
    }),
  );

  const buttons = card('Buttons, alerts and sheets');
  const answer = caption(buttons, rect(150, 108, 130, 44), '', { textAlignment: 'right' });
  const report = (dialog, index) => (answer.text = `You chose ${dialog.buttonTitleAtIndex(index)}`);
  const delegate = { clickedButtonAtIndex: report };
  const alert = new UIAlertView({
    title: 'Send the order?',
    message: 'It cannot be changed once the kitchen has it.',
    cancelButtonTitle: 'Cancel',
    otherButtonTitles: ['Send'],
    delegate,
  });
  const sheet = new UIActionSheet({
    title: 'This order has not been sent',
    destructiveButtonTitle: 'Discard',
    otherButtonTitles: ['Keep'],
    cancelButtonTitle: 'Cancel',
    delegate,
  });
  const plate = (x, title, options) =>
    add(buttons, new UIButton({ buttonType: 'roundedRect', frame: rect(x, 52, 80, 44), title, ...options }));
  plate(16, 'Alert', { action: () => alert.show(screen) });
  plate(108, 'Sheet', { action: () => sheet.showInView(page) });
  plate(200, 'Off', { enabled: false });
  put(
    buttons,
    10,
    108,
    new UIButton({ buttonType: 'system', title: 'Pin', action: (pin) => (pin.selected = !pin.selected) }),
  );
  put(
    buttons,
    60,
    108,
    new UIButton({ buttonType: 'contactAdd', action: (sender) => sheet.showFromRect(sender.bounds, sender) }),
  );
  put(buttons, 104, 108, new UIButton({ buttonType: 'infoLight', action: () => alert.show(screen) }));

  const values = card('Slider, progress and pages');
  const progress = add(values, new UIProgressView({ frame: rect(18, 106, 260, 4), progress: 0.4 }));
  const slider = add(values, new UISlider({ frame: rect(16, 50, 264, 34), accessibilityLabel: 'Amount', value: 0.4 }));
  const pages = add(values, new UIPageControl({ frame: rect(16, 124, 264, 36), numberOfPages: 6, currentPage: 2 }));
  function showValue(value, animated) {
    slider.setValue(value, animated);
    progress.setProgress(value, animated);
    pages.currentPage = Math.round(value * 5);
  }
  slider.addTarget(() => showValue(slider.value, false), ['valueChanged']);
  pages.addTarget(() => showValue(pages.currentPage / 5, true), ['valueChanged']);

  const switches = card('Switches and activity');
  const wheel = put(switches, 168, 55, new UIActivityIndicatorView({ activityIndicatorViewStyle: 'medium' }));
  const work = ({ on }) => (on ? wheel.startAnimating() : wheel.stopAnimating());
  [
    ['Working', { on: true, action: work }],
    ['Receipt', {}],
    ['Locked', { on: true, enabled: false }],
  ].forEach(([name, options], i) => {
    caption(switches, rect(16, 48 + 39 * i, 140, 31), name, { size: 17, weight: 400 });
    put(switches, 229, 48 + 39 * i, new UISwitch({ accessibilityLabel: name, ...options }));
  });
  wheel.startAnimating();

  const bars = card('Navigation bar and toolbar');
  const navigation = add(bars, new UINavigationBar({ frame: rect(0, 44, CARD.width, 44) }));
  function descend(animated) {
    const title = ['Menu', 'Drinks', 'Coffee'][navigation.items.length];
    const rightBarButtonItem =
      title === 'Coffee' ? null : new UIBarButtonItem({ title: 'Next', action: () => descend(true) });
    navigation.pushNavigationItem(new UINavigationItem({ title, rightBarButtonItem }), animated);
  }
  descend(false);
  const toolbar = add(bars, new UIToolbar({ frame: rect(0, 128, CARD.width, 44) }));
  const [rewind, forward, space] = ['rewind', 'fastForward', 'flexibleSpace'].map((name) => system(name));
  const transport = (item) => toolbar.setItems([space, rewind, space, item, space, forward, space], true);
  const play = system('play', () => transport(pause));
  const pause = system('pause', () => transport(play));
  toolbar.items = [space, rewind, space, play, space, forward, space];

  const tabs = card('Tab bar');
  const all = ['featured', 'favorites', 'recents', 'search', 'history', 'downloads'].map(
    (tabBarSystemItem) => new UITabBarItem({ tabBarSystemItem }),
  );
  all[2].badgeValue = '3';
  const tabBar = add(
    tabs,
    new UITabBar({ frame: rect(0, 123, CARD.width, 49), items: all.slice(0, 4), selectedItem: all[0] }),
  );
  tabBar.delegate = { didSelectItem: (_, item) => (item.badgeValue = null) };
  const badge = () => (all[2].badgeValue = `${Number(all[2].badgeValue) + 1}`);
  add(
    tabs,
    new UIButton({ buttonType: 'system', frame: rect(68, 54, 160, 44), title: 'Add to the badge', action: badge }),
  );

  const wheels = rect(0, 32, CARD.width, 136);
  const choices = [SIZES, DRINKS];
  const picker = add(
    card('Picker'),
    new UIPickerView({
      frame: wheels,
      showsSelectionIndicator: true,
      dataSource: {
        numberOfComponentsInPickerView: () => choices.length,
        numberOfRowsInComponent: (_, component) => choices[component].length,
      },
      delegate: {
        titleForRow: (_, row, component) => choices[component][row],
        accessibilityLabelForComponent: (_, component) => ['Size', 'Drink'][component],
      },
    }),
  );
  for (const component of choices.keys()) picker.selectRow(1, component);
  add(card('Date picker'), new UIDatePicker({ frame: wheels, accessibilityLabel: 'Collection', minuteInterval: 5 }));

  const keyboard = UIKeyboard.forScreen(screen);
  function makeRoom(view) {
    scroller.contentInset = { top: 0, left: 0, bottom: keyboard.frame?.height ?? 0, right: 0 };
    scroller.scrollRectToVisible(view.superview.frame, true);
  }
  const giveRoomBack = () => (scroller.contentInset = { top: 0, left: 0, bottom: 0, right: 0 });
  const entry = {
    font: UIFont.systemFontOfSize(17),
    delegate: {
      textFieldDidBeginEditing: makeRoom,
      textViewDidBeginEditing: makeRoom,
      textFieldDidEndEditing: giveRoomBack,
      textViewDidEndEditing: giveRoomBack,
      textFieldShouldReturn: (field) => field.resignFirstResponder(),
    },
  };
  const fields = card('Text fields');
  [
    { placeholder: 'Name', clearButtonMode: 'always', returnKeyType: 'done' },
    { placeholder: 'PIN', secureTextEntry: true, keyboardType: 'numberPad' },
  ].forEach((options, i) =>
    add(
      fields,
      new UITextField({ frame: rect(16, 52 + 56 * i, 264, 40), borderStyle: 'roundedRect', ...entry, ...options }),
    ),
  );
  const note = { accessibilityLabel: 'Note', text: 'Oat milk, please, and no sugar.', layer: { cornerRadius: 10 } };
  add(card('Text view'), new UITextView({ frame: rect(16, 44, 264, 112), ...entry, ...note }));

  const words = card('Language and keyboard');
  const tags = Object.values(LANGUAGES);
  add(
    words,
    new UISegmentedControl({
      frame: rect(16, 52, 264, 36),
      accessibilityLabel: 'Language',
      items: Object.keys(LANGUAGES),
      selectedSegmentIndex: tags.indexOf(UILocalization.language),
      action: ({ selectedSegmentIndex }) =>
        (keyboard.layouts = [(UILocalization.language = tags[selectedSegmentIndex])]),
    }),
  );
  caption(words, rect(16, 112, 200, 31), 'On-screen keyboard', { size: 17, weight: 400 });
  const chooseKeyboard = ({ on }) => (keyboard.mode = on ? 'onScreen' : 'automatic');
  put(words, 229, 112, new UISwitch({ accessibilityLabel: 'On-screen keyboard', action: chooseKeyboard }));

  restyle();
  page.layout = (bounds) => {
    const columns = Math.max(1, Math.min(3, Math.floor((bounds.width - GAP) / (CARD.width + GAP))));
    const width = columns * (CARD.width + GAP) - GAP;
    const height = Math.ceil(cards.length / columns) * (CARD.height + GAP) + GAP;
    const left = Math.round((bounds.width - width) / 2);
    const top = GAP + Math.max(0, Math.round((bounds.height - height) / 2));
    scroller.frame = bounds;
    scroller.contentSize = { width: bounds.width, height };
    cards.forEach((each, i) => {
      each.frame = {
        x: left + (i % columns) * (CARD.width + GAP),
        y: top + Math.floor(i / columns) * (CARD.height + GAP),
        ...CARD,
      };
    });
  };
}
