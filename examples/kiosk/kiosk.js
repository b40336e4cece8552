// Ember, a self-service ordering kiosk. This file is its application delegate, which leads from screen to screen.
import {
  UIAlertView,
  UIApplication,
  UIApplicationMain,
  UIApplicationStateRestorationTimestampKey,
  UIKeyboard,
  UINavigationController,
  UIWindow,
} from 'quadkit';
import { IdleWatch, WatchfulApplication } from './idle.js';
import { Cart, Line } from './model/cart.js';
import { Kitchen } from './model/kitchen.js';
import { AttractController } from './screens/attract.js';
import { BoardController } from './screens/board.js';
import { CartController } from './screens/cart.js';
import { DishController } from './screens/dish.js';
import { MenuController } from './screens/menu.js';
import { NameController } from './screens/name.js';
import { StepController } from './screens/step.js';
import { ThanksController } from './screens/thanks.js';
import { showOnSecondScreen } from './second-screen.js';
import { colors } from './views/style.js';

/** After a longer outage, whoever was ordering has gone. The kitchen's orders are kept even then. */
const MINUTES_TO_COME_BACK = 10;

class Kiosk {
  cart = new Cart();
  #question = null;
  #abandoned = false;
  /** A sheet that is asked for during a slide waits for its end, and is not yet the visible controller. */
  #openingSheet = false;

  constructor(screen) {
    this.screen = screen;
    this.kitchen = new Kitchen(screen);
    this.idle = new IdleWatch(screen, () => this.startOver());
    this.navigation = new UINavigationController({
      restorationIdentifier: 'order',
      rootViewController: new AttractController(this),
      navigationBarHidden: true,
      delegate: this,
    });
    this.window = new UIWindow({ screen, tintColor: colors.ember, rootViewController: this.navigation });
  }

  willFinishLaunchingWithOptions() {
    UIApplication.registerObjectForStateRestoration(this.cart, 'cart');
    UIApplication.registerObjectForStateRestoration(this.kitchen, 'kitchen');
  }

  didFinishLaunchingWithOptions(application) {
    application.idleTimerDisabled = true;
    UIKeyboard.forScreen(this.screen).mode = 'onScreen';
    // The steps have back buttons of their own, so the swipe is allowed though the bar is hidden.
    this.navigation.interactivePopGestureRecognizer.delegate = {
      gestureRecognizerShouldBegin: () => !this.navigation.topViewController.navigationItem.hidesBackButton,
    };
    this.window.makeKeyAndVisible();
    showOnSecondScreen(this.screen, () => new BoardController(this.kitchen));
  }

  // The steps of an order

  startOrder() {
    if (this.#isAt(AttractController)) this.navigation.pushViewController(new MenuController(this), true);
  }

  showDish(dish) {
    if (!this.#isAt(MenuController)) return;
    this.window.endEditing(true);
    const sheet = new DishController(this.cart, new Line(dish), this.screen.bounds);
    this.navigation.presentViewController(sheet, true).then(() => (this.#openingSheet = false));
    this.#openingSheet = true;
  }

  reviewOrder() {
    if (this.#isAt(MenuController)) this.navigation.pushViewController(new CartController(this), true);
  }

  askName() {
    if (this.#isAt(CartController)) this.navigation.pushViewController(new NameController(this), true);
  }

  placeOrder(name) {
    if (!this.#isAt(NameController)) return;
    const { total, takeAway } = this.cart;
    const thanks = new ThanksController(this, { number: this.kitchen.place(name), name, total, takeAway });
    this.navigation.setViewControllers([this.navigation.viewControllers[0], thanks], true);
    this.cart.clear();
    // A power cut must not bring back an order that the kitchen already has.
    UIApplication.sharedApplication.saveState();
  }

  confirmStartOver() {
    if (!this.#isAt(MenuController) || this.#question?.visible) return;
    if (this.cart.count === 0) return this.startOver();
    this.#question = new UIAlertView({
      title: 'Start over?',
      message: 'Everything in your order will be removed.',
      cancelButtonTitle: 'Keep order',
      otherButtonTitles: ['Start over'],
      delegate: { clickedButtonAtIndex: (alert, index) => index !== alert.cancelButtonIndex && this.startOver() },
    });
    this.#question.show(this.screen);
  }

  /** Leaves nothing of one customer for the next. */
  startOver() {
    const { navigation } = this;
    const sheet = navigation.presentedViewController;
    this.idle.stop();
    if (this.#question?.visible) this.#question.dismissWithClickedButtonIndex(this.#question.cancelButtonIndex, true);
    this.#question = null;
    if (sheet && !sheet.isBeingDismissed()) navigation.dismissViewControllerAnimated(false);
    navigation.popToRootViewControllerAnimated(true);
  }

  /** The navigation controller's delegate: the cart and the idle watch last as long as an order does. */
  didShowViewController(navigation, controller) {
    if (controller instanceof StepController) return this.idle.start();
    this.idle.stop();
    this.cart.clear();
  }

  /** Keys still come during a transition, so each step makes sure that it is not taken twice. */
  #isAt(Controller) {
    return !this.#openingSheet && this.navigation.visibleViewController instanceof Controller;
  }

  // State restoration

  shouldSaveApplicationState() {
    return true;
  }

  shouldRestoreApplicationState(application, coder) {
    const minutes = (Date.now() - coder.decodeObjectForKey(UIApplicationStateRestorationTimestampKey)) / 60_000;
    this.#abandoned = minutes > MINUTES_TO_COME_BACK;
    return true;
  }

  viewControllerWithRestorationIdentifierPath(application, path, coder) {
    if (this.#abandoned) return null;
    switch (path.at(-1)) {
      case 'menu':
        return new MenuController(this);
      case 'cart':
        return this.cart.count ? new CartController(this) : null;
      case 'name':
        return this.cart.count ? new NameController(this) : null;
      case 'thanks':
        return new ThanksController(this, coder.decodeObjectForKey('order'));
      case 'dish': {
        const line = Line.from(coder.decodeObjectForKey('line'));
        return line && new DishController(this.cart, line, this.screen.bounds);
      }
      default:
        return null;
    }
  }
}

/** Launches the kiosk, and gives its delegate. Any other screen, there now or connected later, shows the order board. */
export default async function launch(screen, { store } = {}) {
  const delegate = new Kiosk(screen);
  await UIApplicationMain({
    delegate,
    principalClass: WatchfulApplication,
    restoration: { key: 'ember-kiosk', store },
  });
  return delegate;
}
