import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import * as kit from 'quadkit';
import { UIWebView } from 'quadkit/device';
import { createHeadlessScreen } from 'quadkit/headless';
import { NSBundle, UINib, UIStoryboard } from 'quadkit/nib';
import { touch } from 'quadkit/testing';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { SAMPLE } from '../../examples/shared/storyboard.js';
import {
  connect,
  constraint,
  frame,
  loadNib,
  loadStoryboard,
  outlet,
  page,
  rect,
  show,
  SOLVED,
  storyboard,
  warningsOf,
  xib,
} from './support.js';

const { UIImage, UIView, UIViewController } = kit;
const PROFILE = new URL('Profile.xib', import.meta.url);
const profile = readFileSync(PROFILE, 'utf8');

let screen;
let errors = [];
beforeAll(async () => {
  screen = await createHeadlessScreen({ width: 320, height: 480 });
  kit.setErrorHandler((error) => errors.push(error));
});
afterEach(() => {
  for (const window of screen.windows) window.hidden = true;
  const reported = errors;
  errors = [];
  expect(reported).toEqual([]);
});
afterAll(() => {
  screen.dispose();
  kit.setErrorHandler(null);
});

/** The first top-level object, and the file's warnings. */
async function make(objects, options, parts) {
  const nib = await loadNib(xib(objects, parts), options);
  const [object] = nib.instantiate({ owner: options?.owner });
  return [object, warningsOf(nib)];
}
const bytesOf = ({ red, green, blue, alpha }) => [red, green, blue, alpha].map((value) => Math.round(255 * value));
const centerOf = (view) => view.superview.convertPoint(view.center, { to: null });

describe('values', () => {
  test.each([
    ['red="1" green="0.2" blue="0" alpha="0.4" colorSpace="custom" customColorSpace="sRGB"', [255, 51, 0, 102]],
    ['red="1.2" green="-0.2" blue="0" alpha="1" colorSpace="custom" customColorSpace="extendedSRGB"', [255, 0, 0, 255]],
    // CSS Color 4 gives sRGB's red as color(display-p3 0.9175 0.2003 0.1386).
    [
      'red="0.9175" green="0.2003" blue="0.1386" alpha="1" colorSpace="custom" customColorSpace="displayP3"',
      [255, 0, 0, 255],
    ],
    // Apple's generic red is #ff2600.
    ['red="1" green="0" blue="0" alpha="1" colorSpace="calibratedRGB"', [255, 38, 0, 255]],
    ['white="0.2" alpha="1" colorSpace="custom" customColorSpace="genericGamma22GrayColorSpace"', [51, 51, 51, 255]],
    [
      'cyan="1" magenta="0" yellow="0" black="0.2" alpha="1" colorSpace="custom" customColorSpace="genericCMYKColorSpace"',
      [0, 204, 204, 255],
    ],
    ['systemColor="systemRedColor"', [255, 59, 48, 255]],
    ['cocoaTouchSystemColor="darkTextColor"', [0, 0, 0, 255]],
    ['systemColor="systemNewColor"', [51, 51, 51, 255]],
    ['name="Saved"', [0, 0, 255, 255]],
    ['name="Given"', [0, 128, 0, 255]],
  ])('the colour %s', async (attributes, bytes) => {
    const blue = '<color red="0" green="0" blue="1" alpha="1" colorSpace="custom" customColorSpace="sRGB"/>';
    const resources = `<namedColor name="Saved">${blue}</namedColor><namedColor name="Given">${blue}</namedColor>
      <systemColor name="systemNewColor"><color white="0.2" alpha="1"/></systemColor>`;
    const parts = { resources, more: 'colorMatched="YES"' };
    const [view, warnings] = await make(
      `<view><color key="backgroundColor" ${attributes}/></view>`,
      { colors: { Given: 'green' } },
      parts,
    );
    expect([bytesOf(view.backgroundColor), warnings]).toEqual([bytes, []]);
  });

  test.each([
    ['type="boldSystem" pointSize="21"', 'system-ui-Bold', 21],
    ['type="system" weight="medium" pointSize="9.5"', 'system-ui-Medium', 9.5],
    ['type="italicSystem" size="small"', 'system-ui-Italic', 12],
    ['style="UICTFontTextStyleHeadline"', 'system-ui-Semibold', 17],
    ['style="UICTFontTextStyleTitle0"', 'system-ui', 34],
    ['name="HelveticaNeue-Light" family="Helvetica Neue" pointSize="30"', 'system-ui-Light', 30],
  ])('the font %s', async (attributes, fontName, pointSize) => {
    const [label, warnings] = await make(`<label><fontDescription key="fontDescription" ${attributes}/></label>`);
    expect([label.font.fontName, label.font.pointSize, warnings]).toEqual([fontName, pointSize, []]);
  });

  test('images come from the program; a missing one keeps its size, and a symbol takes the tint', async () => {
    const dot = UIImage.fromPixels({ width: 1, height: 1, data: [1, 2, 3, 255] });
    const [{ subviews }, warnings] = await make(
      page(`<imageView image="dot"/>
        <imageView image="gone"/>
        <imageView image="circle.fill" catalog="system">${frame(0, 0, 24, 24)}<color key="tintColor" systemColor="redColor"/></imageView>
        <imageView image="bad"/>`),
      { images: { dot, bad: new Uint8Array(9) } },
      { resources: '<image name="gone" width="33.5" height="20"/>' },
    );
    expect([subviews[0].image, subviews[1].image.size]).toEqual([dot, { width: 33.5, height: 20 }]);
    expect(warnings).toEqual([
      expect.stringMatching(/^7: the image "bad" failed to load/),
      '5: the image "gone" is missing, so a placeholder stands in',
      '7: the image "bad" is missing, so a placeholder stands in',
    ]);
    show(screen, subviews[2].superview);
    expect((await screen.snapshot()).pixel(12, 12)).toEqual([255, 0, 0, 255]);
  });

  test('an attributed string is its plain text, with a warning', async () => {
    const [label, warnings] = await make(`<label><attributedString key="attributedText">
      <fragment content="Two "><attributes><font key="NSFont" metaFont="systemBold" size="13"/></attributes></fragment>
      <fragment><string key="content" base64-UTF8="YES">cnVucwo</string></fragment></attributedString></label>`);
    expect([label.text, label.font.fontName, label.font.pointSize]).toEqual(['Two runs\n', 'system-ui-Bold', 13]);
    expect(warnings).toEqual([expect.stringMatching(/^4: an attributed string is shown as plain text/)]);
  });
});

describe('elements', () => {
  test.each([
    [
      'UIView',
      `<view tag="7" alpha="0.5" hidden="YES" clipsSubviews="YES" contentMode="top">${frame(1, 2, 3, 4)}
      <autoresizingMask key="autoresizingMask" flexibleMinX="YES" heightSizable="YES"/>
      <accessibility key="accessibilityConfiguration" label="Map" identifier="m"><accessibilityTraits key="traits" image="YES"/><bool key="isElement" value="YES"/></accessibility></view>`,
      {
        tag: 7,
        alpha: 0.5,
        hidden: true,
        clipsToBounds: true,
        contentMode: 'top',
        frame: rect(1, 2, 3, 4),
        autoresizingMask: ['flexibleLeftMargin', 'flexibleHeight'],
        accessibilityLabel: 'Map',
        accessibilityTraits: ['image'],
        isAccessibilityElement: true,
      },
    ],
    [
      'UILabel',
      '<label text="A" numberOfLines="0" minimumScaleFactor="0.5" textAlignment="right"><nil key="textColor"/></label>',
      {
        text: 'A',
        numberOfLines: 0,
        minimumFontSize: 8.5,
        adjustsFontSizeToFitWidth: true,
        lineBreakMode: 'wordWrap',
        textAlignment: 'right',
      },
    ],
    [
      'UIButton',
      '<button buttonType="roundedRect" selected="YES"><inset key="contentEdgeInsets" minX="1" minY="2" maxX="3" maxY="4"/><state key="normal" title="Off"/><state key="selected" title="On"/></button>',
      { buttonType: 'system', currentTitle: 'On', contentEdgeInsets: { left: 1, top: 2, right: 3, bottom: 4 } },
    ],
    [
      'UIButton',
      '<button buttonType="system"><state key="normal" title="Button"/><buttonConfiguration key="configuration" style="filled" title="Go"/></button>',
      { buttonType: 'roundedRect', currentTitle: 'Go' },
    ],
    [
      'UITextField',
      '<textField placeholder="Mail" borderStyle="roundedRect" textAlignment="natural"><textInputTraits key="textInputTraits" keyboardType="URL" secureTextEntry="YES"/></textField>',
      {
        placeholder: 'Mail',
        borderStyle: 'roundedRect',
        keyboardType: 'url',
        secureTextEntry: true,
        autocapitalizationType: 'none',
      },
    ],
    [
      'UITextView',
      '<textView editable="NO"><string key="text">a\nb</string></textView>',
      { editable: false, text: 'a\nb' },
    ],
    [
      'UISearchBar',
      '<searchBar placeholder="Find" barStyle="blackOpaque"><scopeButtonTitles><string>A</string><string>B</string></scopeButtonTitles></searchBar>',
      { placeholder: 'Find', barStyle: 'black', scopeButtonTitles: ['A', 'B'] },
    ],
    ['UISwitch', '<switch on="YES" enabled="NO"/>', { on: true, enabled: false }],
    ['UISlider', '<slider value="15" minValue="10" maxValue="20"/>', { value: 15, minimumValue: 10, maximumValue: 20 }],
    [
      'UISegmentedControl',
      '<segmentedControl selectedSegmentIndex="1"><segments><segment title="A"/><segment title="B"/></segments></segmentedControl>',
      { numberOfSegments: 2, selectedSegmentIndex: 1 },
    ],
    ['UIPageControl', '<pageControl currentPage="2" numberOfPages="3"/>', { numberOfPages: 3, currentPage: 2 }],
    [
      'UIProgressView',
      '<progressView progress="0.25" progressViewStyle="bar"/>',
      { progress: 0.25, progressViewStyle: 'bar' },
    ],
    [
      'UIActivityIndicatorView',
      '<activityIndicatorView style="large" animating="YES"/>',
      { activityIndicatorViewStyle: 'large', hidesWhenStopped: false },
    ],
    ['UIPickerView', '<pickerView showsSelectionIndicator="YES"/>', { showsSelectionIndicator: true }],
    [
      'UIDatePicker',
      '<datePicker datePickerMode="date" useCurrentDate="NO" style="wheels"><date key="date" timeIntervalSinceReferenceDate="86400"/><locale key="locale" localeIdentifier="de_DE"/></datePicker>',
      { datePickerMode: 'date', locale: 'de-DE', date: new Date('2001-01-02T00:00Z') },
    ],
    [
      'UIScrollView',
      '<scrollView pagingEnabled="YES" minimumZoomScale="2" maximumZoomScale="3"/>',
      { pagingEnabled: true, minimumZoomScale: 2, maximumZoomScale: 3 },
    ],
    [
      'UIStackView',
      '<stackView axis="vertical" alignment="top" distribution="equalSpacing" spacingType="standard"/>',
      { axis: 'vertical', distribution: 'equalSpacing', spacing: 8 },
    ],
    [
      'UIToolbar',
      '<toolbar><items><barButtonItem title="A" style="done"/><barButtonItem systemItem="fixedSpace" width="9"/></items></toolbar>',
      { items: [{ title: 'A', style: 'done' }, { width: 9 }] },
    ],
    [
      'UITabBar',
      '<tabBar><items><tabBarItem systemItem="more" badgeValue="2"/></items></tabBar>',
      { items: [{ badgeValue: '2' }] },
    ],
    [
      'UINavigationBar',
      '<navigationBar><items><navigationItem title="T"><barButtonItem key="rightBarButtonItem" title="R"/></navigationItem></items></navigationBar>',
      { topItem: { title: 'T', rightBarButtonItem: { title: 'R' } } },
    ],
    [
      'UITableView',
      '<tableView style="insetGrouped" rowHeight="50" separatorStyle="default"><view key="tableHeaderView" tag="3"/></tableView>',
      { style: 'grouped', rowHeight: 50, separatorStyle: 'singleLine', tableHeaderView: { tag: 3 } },
    ],
    [
      'UITableViewCell',
      '<tableViewCell style="IBUITableViewCellStyleValue1" textLabel="a" detailTextLabel="b" accessoryType="checkmark"><tableViewCellContentView key="contentView"><subviews><label id="a" text="A"/><label id="b" text="B"/></subviews></tableViewCellContentView></tableViewCell>',
      { accessoryType: 'checkmark', textLabel: { text: 'A' }, detailTextLabel: { text: 'B' } },
    ],
    [
      'UITapGestureRecognizer',
      '<tapGestureRecognizer numberOfTapsRequired="2" cancelsTouchesInView="NO"/>',
      { numberOfTapsRequired: 2, cancelsTouchesInView: false },
    ],
    [
      'UILongPressGestureRecognizer',
      '<pongPressGestureRecognizer minimumPressDuration="2"/>',
      { minimumPressDuration: 2 },
    ],
    ['UISwipeGestureRecognizer', '<swipeGestureRecognizer direction="up"/>', { direction: ['up'] }],
    ['UIPanGestureRecognizer', '<panGestureRecognizer minimumNumberOfTouches="2"/>', { minimumNumberOfTouches: 2 }],
    ['UIPinchGestureRecognizer', '<pinchGestureRecognizer enabled="NO"/>', { enabled: false }],
    ['UIRotationGestureRecognizer', '<rotationGestureRecognizer enabled="NO"/>', { enabled: false }],
    [
      'UITabBarController',
      '<tabBarController><viewControllers><viewController title="A"><view key="view" tag="4"/></viewController></viewControllers></tabBarController>',
      { viewControllers: [{ title: 'A', view: { tag: 4 } }] },
    ],
  ])('%s %#', async (type, element, values) => {
    const [object, warnings] = await make(element);
    expect(warnings).toEqual([]);
    expect(object.constructor).toBe(kit[type]);
    expect(object).toMatchObject(values);
  });

  test('what is unknown stands in at its frame, and all that is left out is named with its line', async () => {
    const [{ subviews }, warnings] = await make(
      page(`<mapView mapType="standard">${frame(1, 2, 30, 40)}</mapView>
        <label customClass="Fancy" text="A" glow="YES">${frame(5, 6, 7, 8)}
        <sparkle key="effect"/></label>
        <view contentMode="sideways"/>`),
    );
    expect(subviews.slice(0, 2).map((view) => [view.constructor, view.frame])).toEqual([
      [UIView, rect(1, 2, 30, 40)],
      [kit.UILabel, rect(5, 6, 7, 8)],
    ]);
    expect(warnings).toEqual([
      expect.stringMatching(/^4: <mapView> is unknown, so a plain view stands in/),
      expect.stringMatching(/^5: the class "Fancy" is not in classes, so a plain UILabel stands in/),
      '5: glow="YES" of <label> is not supported, and is left out',
      '6: <sparkle key="effect"> in <label> is not supported, and is left out',
      expect.stringMatching(/^7: contentMode is left out: .*"sideways"/),
    ]);
  });

  test('a web view is one, and is white until it is given a page', async () => {
    const [view, warnings] = await make(page(`<webView scalesPageToFit="YES">${frame(0, 0, 50, 50)}</webView>`));
    view.backgroundColor = 'red';
    show(screen, view);
    const [web] = view.subviews;
    expect([web.constructor, web.scalesPageToFit, warnings]).toEqual([UIWebView, true, []]);
    expect((await screen.snapshot()).pixel(25, 25)).toEqual([255, 255, 255, 255]);
  });

  test('a case that Quadkit lacks gives way to its nearest, with a warning', async () => {
    const [field, warnings] = await make('<textField textAlignment="justified"/>');
    expect([field.textAlignment, warnings]).toEqual([
      'natural',
      ['4: textAlignment="justified" is not supported, so "natural" stands in'],
    ]);
  });

  test("Xcode 8.0's margins give frames, also within a view that has none", async () => {
    const inset = (attributes, mask = '') =>
      `<view><frame key="frameInset" ${attributes}/><autoresizingMask key="autoresizingMask" ${mask}/></view>`;
    const sides = ['left', 'top'].map((side) => constraint(`box.${side}`, `root.${side}`));
    const [root, warnings] = await make(
      page(
        `${inset('minX="10" minY="20" width="30" height="40"')}${inset('minX="10" maxX="20" height="40" maxY="5"')}
        ${inset('width="30" height="40"', 'flexibleMinX="YES"')}${inset('minX="50%" width="20" height="10"')}
        <view id="box" ${SOLVED}><subviews>${inset('minX="5" maxX="5" height="8"', 'widthSizable="YES"')}</subviews></view>`,
        `<constraints>${sides.join('')}${constraint('box.width', null, 'constant="100"')}${constraint('box.height', null, 'constant="50"')}</constraints>`,
      ),
    );
    show(screen, root);
    expect([...root.subviews, root.subviews[4].subviews[0]].map((view) => view.frame)).toEqual([
      rect(10, 20, 30, 40),
      rect(10, 435, 290, 40),
      rect(290, 0, 30, 40),
      rect(150, 0, 20, 10),
      rect(0, 0, 100, 50),
      rect(5, 0, 90, 8),
    ]);
    expect(warnings).toEqual([expect.stringMatching(/^5: the frame is estimated from percentages/)]);
  });

  test.each([
    [375, 16],
    [414, 20],
  ])('a cell that is %i wide has margins of %i', async (width, left) => {
    const [cell] = await make(
      `<tableViewCell>${frame(0, 0, width, 44)}<tableViewCellContentView key="contentView"/></tableViewCell>`,
    );
    expect(cell.contentView.layoutMargins).toEqual({ top: 11, left, bottom: 11, right: left });
  });

  test("a preview shows a collection view's cells where the canvas has them", async () => {
    const text = `<collectionView>${frame(0, 0, 320, 480)}<cells><collectionViewCell>${frame(0, 0, 50, 60)}
      <view key="contentView"><subviews><label text="A"/></subviews></view></collectionViewCell></cells></collectionView>`;
    const [[{ subviews }], [running, warnings]] = [await make(text, { preview: true }), await make(text)];
    expect([subviews[0].frame, subviews[0].subviews[0].subviews[0].text]).toEqual([rect(0, 0, 50, 60), 'A']);
    expect([running.subviews, warnings[1]]).toEqual([[], expect.stringMatching(/^4: <cells> .* is left out/)]);
  });

  test('classes gives custom classes, with or without their module, and the classes of unknown elements', async () => {
    class Card extends UIView {}
    class Counter extends UIView {}
    const classes = { 'App.Card': Card, UIStepper: Counter };
    const [{ subviews }, warnings] = await make(page('<view customClass="Card" customModule="App"/><stepper/>'), {
      classes,
    });
    expect([subviews.map((view) => view.constructor), warnings]).toEqual([[Card, Counter], []]);
    await expect(make('<label customClass="Card"/>', { classes: { Card } })).rejects.toThrow(
      'Test.xib:4: classes.Card must be a subclass of UILabel',
    );
  });
});

describe('connections', () => {
  test('a controller loads its nib by name, with outlets, collections, actions and runtime attributes', async () => {
    const saved = [];
    class ProfileController extends UIViewController {
      heading = null;
      save(sender) {
        saved.push([this, sender]);
      }
    }
    const nib = await UINib.load(PROFILE, { onWarning() {} });
    const controller = new ProfileController({ nibName: 'Profile' });
    expect([controller.nibName, controller.nibBundle, controller.isViewLoaded()]).toEqual(['Profile', null, false]);
    show(screen, controller);
    const [button, toggle] = controller.controls;
    expect([controller.heading.text, toggle.on, controller.view.subviews[4].layer.borderWidth]).toEqual([
      'Café & crème, 3 €',
      true,
      0.5,
    ]);
    await touch(screen).tap(centerOf(button));
    expect(saved).toEqual([[controller, button]]);
    expect([nib.designSize, nib.warnings.length]).toEqual([{ width: 320, height: 568 }, 1]);
    expect(new UIViewController({ nibName: 'Other' }).view.subviews).toEqual([]);
    expect(errors.splice(0)).toMatchObject([{ message: expect.stringMatching(/No file named "Other" is loaded/) }]);
  });

  test('a bundle keeps its own files', async () => {
    const bundle = new NSBundle();
    await loadNib(xib('<view id="v" tag="5"/>', { owner: connect(outlet('view', 'v')) }), { name: 'Own', bundle });
    expect(new UIViewController({ nibName: 'Own', nibBundle: bundle }).view.tag).toBe(5);
    expect(bundle.loadNibNamed('Own', {})).toMatchObject([{ tag: 5 }]);
    expect(new UINib({ nibName: 'Own', bundle }).instantiate()).toMatchObject([{ tag: 5 }]);
    expect(() => new UINib({ nibName: 'Own' })).toThrow('No file named "Own"');
  });

  test('awakeFromNib comes once, after outlets and attributes; external objects fill their placeholders', async () => {
    const seen = [];
    class Helper {
      awakeFromNib() {
        seen.push([this.target.tag, this.store, this.level]);
      }
    }
    const nib = await loadNib(
      xib(`<customObject customClass="Helper">${connect(outlet('target', 'v'), outlet('store', 'x'))}
        <userDefinedRuntimeAttributes><userDefinedRuntimeAttribute type="string" keyPath="level" value="high"/></userDefinedRuntimeAttributes></customObject>
        <view id="v" tag="2"/><placeholder placeholderIdentifier="Store" id="x"/>`),
      { classes: { Helper } },
    );
    const store = { open: true };
    expect(nib.instantiate({ externalObjects: { Store: store } })).toHaveLength(2);
    expect(seen).toEqual([[2, store, 'high']]);
  });

  test("a recogniser's action and a first responder's action reach their methods, by Swift's names too", async () => {
    const calls = [];
    class Root extends UIView {
      shout() {
        calls.push('shout');
      }
    }
    const button = `<button>${frame(0, 0, 50, 50)}${connect('<action selector="shout:" destination="-2" eventType="touchUpInside"/>')}</button>`;
    const [root] = await make(
      page(
        button,
        connect('<outletCollection property="gestureRecognizers" destination="g" appends="YES"/>'),
        'customClass="Root"',
      ) +
        `<tapGestureRecognizer id="g">${connect('<action selector="tappedWithSender:" destination="-1"/>')}</tapGestureRecognizer>`,
      { classes: { Root }, owner: { tapped: () => calls.push('tapped') } },
    );
    show(screen, root);
    await touch(screen).tap({ x: 20, y: 20 });
    await touch(screen).tap({ x: 200, y: 200 });
    expect(calls).toEqual(['shout', 'tapped']);
  });

  test('a table makes cells from a registered nib or class', async () => {
    const table = new kit.UITableView();
    table.registerNib(await loadNib(xib('<tableViewCell tag="8"/>')), 'a');
    table.registerClass(kit.UITableViewCell, 'b');
    table.registerNib(await loadNib(xib('<view/>')), 'c');
    expect(['a', 'b', 'd'].map((name) => table.dequeueReusableCellWithIdentifier(name))).toMatchObject([
      { tag: 8, reuseIdentifier: 'a' },
      { reuseIdentifier: 'b' },
      null,
    ]);
    expect(() => table.dequeueReusableCellWithIdentifier('c')).toThrow('makes no UITableViewCell');
  });
});

describe('constraints', () => {
  const sized = (id, width, height) =>
    constraint(`${id}.width`, null, `constant="${width}"`) + constraint(`${id}.height`, null, `constant="${height}"`);

  test('ratios, priorities, guides, placeholders and outlets to constraints', async () => {
    const owner = {};
    const [root] = await make(
      page(
        `<view id="a" ${SOLVED}>${frame(9, 9, 9, 9)}</view><stepper id="b" ${SOLVED}>${frame(0, 0, 94, 32)}</stepper><view ${SOLVED}>${frame(1, 2, 3, 4)}</view>`,
        `<viewLayoutGuide key="safeArea" id="safe"/><constraints>
        ${constraint('a.leading', 'root.leadingMargin')}${constraint('a.top', 'safe.top', 'constant="10" id="gap"')}
        ${constraint('a.width', 'root.width', 'multiplier="1/2"')}${constraint('a.width', 'a.height', 'multiplier="16:9"')}
        ${constraint('a.height', null, 'constant="5" priority="250"')}${constraint('a.height', null, 'constant="7" placeholder="YES"')}
        ${constraint('b.top', 'a.bottom')}${constraint('b.trailing', 'root.trailing')}</constraints>`,
      ),
      { owner },
      { owner: connect(outlet('gap', 'gap')) },
    );
    show(screen, root);
    expect(root.subviews.map((view) => view.frame)).toEqual([
      rect(16, 10, 160, 90),
      rect(226, 100, 94, 32),
      rect(1, 2, 3, 4),
    ]);
    owner.gap.constant = 30;
    root.layoutIfNeeded();
    expect(root.subviews[0].frame.y).toBe(30);
  });

  test('variations follow the size class of the window, there and back', async () => {
    const mask = (verb, other) =>
      `<mask key="subviews"><${verb} reference="side"/></mask><mask key="constraints"><${verb} reference="wide"/><${other} reference="narrow"/></mask>`;
    const [root, warnings] = await make(
      page(
        `<view id="side" ${SOLVED}/><view id="main" ${SOLVED}><variation key="heightClass=compact" alpha="0.5"/></view>`,
        `<constraints>${sized('side', 100, 10)}${sized('main', 20, 20)}${constraint('side.left', 'root.left')}${constraint('side.top', 'root.top')}
        ${constraint('main.left', 'side.right', 'id="wide"')}${constraint('main.left', 'root.left', 'constant="5" id="narrow"')}
        <constraint firstItem="main" firstAttribute="top" secondItem="root" secondAttribute="top" constant="1">
          <variation key="heightClass=regular-widthClass=regular" constant="3"/><variation key="widthClass=regular" constant="2"/></constraint></constraints>
        <variation key="default"><mask key="subviews"><exclude reference="side"/></mask><mask key="constraints"><exclude reference="wide"/></mask></variation>
        <variation key="widthClass=regular">${mask('include', 'exclude')}</variation>`,
      ),
    );
    const window = show(screen, root);
    const at = (width, height) => {
      window.frame = rect(0, 0, width, height);
      window.layoutIfNeeded();
      const main = root.subviews.at(-1);
      return [root.subviews.length, main.frame.x, main.frame.y, main.alpha];
    };
    expect([at(320, 480), at(768, 1024), at(896, 414), at(320, 480)]).toEqual([
      [1, 5, 1, 1],
      [2, 100, 3, 1],
      [2, 100, 2, 0.5],
      [1, 5, 1, 1],
    ]);
    expect(warnings).toEqual([]);
  });

  test('conflicting constraints are reported together, by their lines, and layout goes on', async () => {
    const [root] = await make(
      page(
        `<view id="a" ${SOLVED}/>`,
        `<constraints>\n${constraint('a.width', null, 'constant="10"')}\n${constraint('a.width', null, 'constant="20"')}</constraints>`,
      ),
    );
    show(screen, root);
    expect([10, 20]).toContain(root.subviews[0].frame.width);
    expect(errors.splice(0).map(({ message }) => message)).toEqual([
      expect.stringMatching(/(?=.*Test.xib:5)(?=.*Test.xib:6)/s),
    ]);
  });
});

describe('bad input', () => {
  const nested = (depth) => xib('<view><subviews>'.repeat(depth) + '</subviews></view>'.repeat(depth));
  const encode = (text) => new TextEncoder().encode(text);
  const withDTD = (entities, text) =>
    xib(`<label text="${text}"/>`).replace('<document', `<!DOCTYPE document [${entities}]><document`);

  test.each([
    [xib('<view>\n<label text="😀😀😀">\n</view>'), /^Test.xib:6: malformed XML: Missing end tag for element label/],
    [xib('<<<<<<< HEAD\n<view/>'), /:4: malformed XML: a merge conflict/],
    [xib('<view alpha="half"/>'), /:4: alpha of <view> must be a number, not "half"/],
    [encode(' \n'), /the file is empty/],
    [encode('NIBArchive\x01\0\0\0'), /compiled nib.*Load the .xib or .storyboard/],
    [encode('bplist00\0'), /compiled nib/],
    ['<document type="com.apple.InterfaceBuilder3.Cocoa.XIB" targetRuntime="MacOSX.Cocoa"/>', /macOS file.*rebuild/],
    [
      '<archive type="com.apple.InterfaceBuilder3.CocoaTouch.XIB" version="7.10"/>',
      /Xcode 4's archive format. Open it in Xcode/,
    ],
    ['<html/>', /not an Interface Builder file: it starts with <html>/],
    [storyboard(''), /this is a storyboard. Load it with UIStoryboard.load/],
    [withDTD('<!ENTITY a "aaaa">', '&a;'), /:4: .*&a;.*never expanded/],
    [withDTD('<!ENTITY a SYSTEM "Profile.xib">', '&a;'), /never expanded/],
    [Buffer.from(xib('<label text="é"/>'), 'latin1'), /:4: this is not UTF-8 text/],
    [nested(130), /:4: .*deeper than the limit of 256/],
    [nested(50_000), /deeper than the limit of 256/],
    [xib('<a/>'.repeat(200_001)), /more elements than the limit of 200000/],
    [new Uint8Array(16 * 2 ** 20 + 1), /larger than the limit of 16 MiB/],
    ['no/such/File.xib', /^File.xib: cannot read the file/],
  ])('is refused %#', async (source, message) => {
    await expect(loadNib(source)).rejects.toThrow(message);
  });

  test('the deepest file allowed loads and draws', async () => {
    show(screen, (await loadNib(nested(126))).instantiate()[0]);
    expect((await screen.snapshot()).width).toBe(320);
  });

  test.each([
    ['a byte-order mark and CRLF', Buffer.from(`\ufeff${profile.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${profile}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(profile, 'utf16le').swap16()],
    ['a declared code page', Buffer.from(profile.replace('UTF-8', 'ISO-8859-1').replace('€', '&#x20ac;'), 'latin1')],
    ['a Blob', new Blob([profile])],
  ])('%s reads the same', async (_, source) => {
    const nib = await loadNib(source);
    const { subviews } = nib.instantiate({ owner: { save() {} } })[0];
    expect([subviews[1].text, subviews[4].text, nib.warnings[0].line]).toEqual([
      'Café & crème, 3 €',
      'First line\nSecond line',
      18,
    ]);
  });

  test('no name reaches a prototype, a method, a private member or a shared value', async () => {
    const paths = [
      '__proto__.x',
      'constructor.prototype.x',
      'layer.__proto__',
      'layer',
      '$flags',
      'addSubview',
      'tintColor.red',
      'toString',
    ];
    const names = ['__proto__', 'constructor', 'hasOwnProperty'];
    const owner = {};
    const [view, warnings] = await make(
      `<button id="v" customClass="constructor"><color key="backgroundColor" name="__proto__"/><state key="normal" image="toString"/><userDefinedRuntimeAttributes>
      ${paths.map((path) => `<userDefinedRuntimeAttribute type="string" keyPath="${path}" value="bad"/>`).join('')}</userDefinedRuntimeAttributes>
      ${connect(...names.map((name) => `<action selector="${name}:" destination="-1" eventType="touchUpInside"/>`))}</button>`,
      { owner, classes: {}, images: {} },
      { owner: connect(...names.map((name) => outlet(name, 'v'))) },
    );
    expect(warnings).toHaveLength(3 + paths.length + 2 * names.length);
    expect([Object.getPrototypeOf(owner), Object.keys(owner), {}.x, view.x]).toEqual([
      Object.prototype,
      [],
      undefined,
      undefined,
    ]);
    expect([view.layer instanceof kit.CALayer, typeof view.addSubview, typeof view.tintColor.red]).toEqual([
      true,
      'function',
      'number',
    ]);
  });

  test('damaged files load, or fail with their name and a cause', async () => {
    const junk = [
      '',
      '-1',
      '0',
      '1e999',
      '1e9',
      'NaN',
      'YES',
      '__proto__',
      'page',
      'trail',
      'stack',
      'view',
      'frame',
      'embed',
      'relationship',
      '1:0',
      'label',
      'tableView',
      'rect',
      'nil',
    ];
    const damage = (text, [kind, a, b]) => {
      const pick = (pattern, index) => {
        const found = [...text.matchAll(pattern)];
        return found[index % found.length] ?? Object.assign([''], { index: 0 });
      };
      const pattern = [
        /(?<==")[^"]*(?=")/g,
        /(?<==")[^"]*(?=")/g,
        / \w+="[^"]*"/g,
        /<\w[^<>]*\/>/g,
        /(?<=<)\w+(?=[^<>]*\/>)/g,
        /<\w[^<>]*\/>/g,
        /[^\s]/g,
      ][kind];
      const [found, other, word] = [pick(pattern, a), pick(pattern, b)[0], junk[b % junk.length]];
      const replacement = [word, other, '', '', word, found[0] + other, ''][kind];
      return text.slice(0, found.index) + replacement + text.slice(found.index + found[0].length);
    };
    const edits = fc.array(fc.tuple(fc.nat(6), fc.noBias(fc.nat(9999)), fc.noBias(fc.nat(9999))), {
      minLength: 1,
      maxLength: 4,
    });
    let loaded = 0;
    const property = fc.asyncProperty(fc.boolean(), edits, async (isNib, list) => {
      const bytes = encode(list.reduce(damage, isNib ? profile : SAMPLE));
      try {
        const file = await (isNib ? loadNib : loadStoryboard)(bytes, { preview: true });
        const made =
          file instanceof UIStoryboard
            ? file.sceneIdentifiers.map((id) => file.instantiateViewControllerWithIdentifier(id))
            : file.instantiate();
        for (const object of made)
          if (object instanceof UIView || object instanceof UIViewController) show(screen, object).hidden = true;
        for (const { message } of file.warnings)
          expect(message).not.toMatch(/Cannot read|is not a function|not iterable|undefined/);
        loaded++;
      } catch (error) {
        expect(error.message).toMatch(/^Test\.(xib|storyboard):\d+: \S/);
      }
      expect(errors.splice(0).filter(({ message }) => !/constraint/i.test(message))).toEqual([]);
    });
    await fc.assert(property, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 150) });
    expect(loaded).toBeGreaterThan(50);
  });
});
