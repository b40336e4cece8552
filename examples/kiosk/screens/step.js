import {
  UIKeyboardFrameEndUserInfoKey,
  UIKeyboardWillHideNotification,
  UIKeyboardWillShowNotification,
  UINotificationCenter,
  UIView,
  UIViewController,
} from 'quadkit';
import { CartDidChange } from '../model/cart.js';
import { Space } from '../views/space.js';
import { colors, heading, iconButton } from '../views/style.js';

/** What the steps of an order share: the paper, a way back, and news of the cart and the keyboard while in sight. */
export class StepController extends UIViewController {
  /** How much of the view the on-screen keyboard covers. */
  keyboardHeight = 0;
  #observers = [];

  /** `kiosk` has the cart, and knows what follows each step. */
  constructor(kiosk, options) {
    super(options);
    this.kiosk = kiosk;
  }

  get margin() {
    const { width, height } = this.view.bounds;
    return Math.min(width, height) < 560 ? 12 : 24;
  }

  viewDidLoad() {
    this.view.backgroundColor = colors.paper;
    this.back = iconButton(this.view, 'back', 'Back', () => this.goBack());
    this.heading = heading(this.view, this.title, 28, { adjustsFontSizeToFitWidth: true });
  }

  viewWillAppear() {
    const center = UINotificationCenter.default;
    const { cart, screen } = this.kiosk;
    const keyboardWillShow = ({ userInfo }) => this.#makeRoom(userInfo[UIKeyboardFrameEndUserInfoKey].height);
    this.#observers.push(
      center.addObserver(CartDidChange, () => this.showCart(), cart),
      center.addObserver(UIKeyboardWillShowNotification, keyboardWillShow, screen),
      center.addObserver(UIKeyboardWillHideNotification, () => this.#makeRoom(0), screen),
    );
    this.showCart();
  }

  viewWillDisappear() {
    for (const remove of this.#observers.splice(0)) remove();
    this.view.endEditing(true);
  }

  viewDidDisappear() {
    this.keyboardHeight = 0;
    this.view.setNeedsLayout();
  }

  showCart() {}

  goBack() {
    if (this.navigationController?.topViewController === this)
      this.navigationController.popViewControllerAnimated(true);
  }

  /** Places the back button and the heading, and gives the space below them. */
  layOutHeader() {
    const space = new Space(this.view.bounds).inset(this.margin);
    const header = space.top(52, this.margin * 0.75);
    this.back.frame = header.left(52, 16);
    this.heading.frame = header;
    return space;
  }

  #makeRoom(keyboardHeight) {
    this.view.layoutIfNeeded();
    this.keyboardHeight = keyboardHeight;
    this.view.setNeedsLayout();
    UIView.animate({ duration: 0.25, options: ['allowUserInteraction'] }, () => this.view.layoutIfNeeded());
  }
}
