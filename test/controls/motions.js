// Every built-in animation of the controls. Each function sets its scene, and gives what starts the animation.
export function motions(kit, add) {
  const frame = { x: 0, y: 100, width: 320, height: 44 };
  const button = (title) => new kit.UIBarButtonItem({ title });
  const tab = (title) => new kit.UITabBarItem({ title });
  const page = (title) => new kit.UINavigationItem({ title, rightBarButtonItem: button(title) });
  const step = (control) => control.accessibilityIncrement();
  const on = (make, start) => () => {
    const view = add(make());
    return () => start(view);
  };
  const segments = () => new kit.UISegmentedControl({ frame, items: ['A', 'B', 'C'], selectedSegmentIndex: 0 });
  const navigation = () => new kit.UINavigationBar({ frame, items: [page('One'), page('Second')] });
  const plain = () => new kit.UIView({ frame });
  const sheet = () => new kit.UIActionSheet({ title: 'Sure?', cancelButtonTitle: 'No' });
  const dismissal = (dialog, show) => () => {
    show(dialog, add(plain()));
    return () => dialog.dismissWithClickedButtonIndex(0, true);
  };
  const alert = () => new kit.UIAlertView({ title: 'Sure?', cancelButtonTitle: 'No' });
  const scroller = () => {
    const content = new kit.UIView({ frame: { x: 0, y: 0, width: 320, height: 900 } });
    const delegate = { viewForZoomingInScrollView: () => content };
    const view = new kit.UIScrollView({ frame, contentSize: content.bounds, maximumZoomScale: 3, delegate });
    view.addSubview(content);
    return view;
  };
  const picker = () =>
    new kit.UIPickerView({ dataSource: { numberOfRowsInComponent: () => 9 }, delegate: { titleForRow: () => 'Row' } });
  const toggle = () => new kit.UISwitch();
  const slider = () => new kit.UISlider({ frame });
  const progress = () => new kit.UIProgressView();
  const spinner = () => new kit.UIActivityIndicatorView();
  const toolbar = () => new kit.UIToolbar({ frame, items: [button('A')] });
  const tabBar = () => new kit.UITabBar({ frame, items: [tab('A')] });
  const searchBar = () => new kit.UISearchBar();
  const datePicker = () => new kit.UIDatePicker({ datePickerMode: 'time', date: new Date(0), timeZone: 'UTC' });
  return {
    'a switch is set': on(toggle, (view) => view.setOn(true, true)),
    'a switch is pressed': on(toggle, (view) => (view.highlighted = true)),
    'a slider is set': on(slider, (view) => view.setValue(1, true)),
    'a slider is stepped': on(slider, step),
    'progress grows': on(progress, (view) => view.setProgress(1, true)),
    'an indicator starts': on(spinner, (view) => view.startAnimating()),
    'a segment is chosen': on(segments, step),
    'a segment comes': on(segments, (view) => view.insertSegmentWithTitle('D', 0, true)),
    'a segment goes': on(segments, (view) => view.removeSegmentAtIndex(1, true)),
    'a toolbar changes': on(toolbar, (view) => view.setItems([button('B'), ...view.items], true)),
    'a tab bar changes': on(tabBar, (view) => view.setItems([tab('B'), ...view.items], true)),
    'an item is pushed': on(navigation, (view) => view.pushNavigationItem(page('Third'), true)),
    'an item is popped': on(navigation, (view) => view.popNavigationItemAnimated(true)),
    'a title makes room': on(navigation, (view) => view.topItem.setRightBarButtonItem(button('W'.repeat(9)), true)),
    'a cancel button comes': on(searchBar, (view) => view.setShowsCancelButton(true, true)),
    'a picker is set': on(picker, (view) => view.selectRow(8, 0, true)),
    'a date is set': on(datePicker, (view) => view.setDate(new Date(600_000), true)),
    'content scrolls': on(scroller, (view) => view.setContentOffset({ x: 0, y: 300 }, true)),
    'content zooms': on(scroller, (view) => view.setZoomScale(2, true)),
    'an alert comes': on(plain, (view) => alert().show(view.window.screen)),
    'an alert goes': dismissal(alert(), (dialog, view) => dialog.show(view.window.screen)),
    'a sheet comes': on(plain, (view) => sheet().showInView(view)),
    'a sheet goes': dismissal(sheet(), (dialog, view) => dialog.showInView(view)),
    'an anchored sheet comes': on(plain, (view) => sheet().showFromRect(view.bounds, view, true)),
  };
}

/** The names of the animations in which something changes its place, its size or its angle. */
export async function travellers(kit, screen) {
  const below = (layer) => [layer, ...(layer.sublayers ?? []).flatMap(below)];
  const poseOf = (layer) => {
    const { position, bounds, transform, sublayerTransform } = layer.presentationLayer ?? layer;
    return JSON.stringify([position, bounds, transform, sublayerTransform]);
  };
  const poses = () => new Map(screen.windows.flatMap(({ layer }) => below(layer)).map((each) => [each, poseOf(each)]));
  const names = [];
  let window;
  for (const [name, prepare] of Object.entries(motions(kit, (view) => (window.addSubview(view), view)))) {
    window = new kit.UIWindow({ screen });
    window.makeKeyAndVisible();
    const start = prepare();
    await screen.advance(0.5);
    start();
    await screen.advance(0.02);
    const early = poses();
    await screen.advance(0.1);
    if ([...poses()].some(([layer, pose]) => early.has(layer) && early.get(layer) !== pose)) names.push(name);
    for (const each of screen.windows) each.screen = null;
  }
  return names;
}
