import {
  UINotificationCenter,
  UIScreen,
  UIScreenDidConnectNotification,
  UIScreenDidDisconnectNotification,
  UIWindow,
} from 'quadkit';

/** For as long as `main` lasts, shows what `makeController` gives on another screen, whenever there is one. */
export function showOnSecondScreen(main, makeController) {
  let shown = null;

  function update() {
    const running = UIScreen.screens.includes(main);
    const screen = running ? UIScreen.screens.find((other) => other !== main) : undefined;
    if (!running) for (const remove of observers) remove();
    if (screen === shown?.screen) return;
    if (shown) shown.window.rootViewController = null;
    shown = screen && { screen, window: new UIWindow({ screen, rootViewController: makeController(), hidden: false }) };
  }

  const observers = [UIScreenDidConnectNotification, UIScreenDidDisconnectNotification].map((name) =>
    UINotificationCenter.default.addObserver(name, update),
  );
  update();
}
