import { UITextField } from 'quadkit';
import { add } from '../../shared/theme.js';
import { money } from '../model/menu.js';
import { button, colors, font, heading, note } from '../views/style.js';
import { StepController } from './step.js';

const LONGEST_NAME = 16;

/** Asks what to call out when the order is ready. */
export class NameController extends StepController {
  constructor(kiosk) {
    super(kiosk, { title: 'Almost there', restorationIdentifier: 'name' });
  }

  get preferredFocusEnvironments() {
    return [this.field];
  }

  get #name() {
    return this.field.text?.trim() ?? '';
  }

  viewDidLoad() {
    super.viewDidLoad();
    const { view } = this;
    this.question = heading(view, 'What name shall we call?', 36, {
      textAlignment: 'center',
      adjustsFontSizeToFitWidth: true,
    });
    this.hint = note(view, 'It will show on the order board.', 17, { textAlignment: 'center' });
    this.field = add(
      view,
      new UITextField({
        restorationIdentifier: 'name',
        accessibilityLabel: 'Your name',
        placeholder: 'Your name',
        font: font(28),
        textColor: colors.coal,
        textAlignment: 'center',
        contentVerticalAlignment: 'center',
        backgroundColor: 'white',
        layer: { cornerRadius: 16, borderWidth: 2, borderColor: colors.sand },
        autocapitalizationType: 'words',
        autocorrectionType: 'no',
        returnKeyType: 'done',
        enablesReturnKeyAutomatically: true,
        delegate: this,
      }),
    );
    this.field.addTarget(() => this.showCart(), ['editingChanged']);
    this.place = button(view, '', () => this.kiosk.placeOrder(this.#name));
  }

  viewDidAppear() {
    this.field.becomeFirstResponder();
  }

  applicationFinishedRestoringState() {
    if (this.isViewLoaded()) this.showCart();
  }

  showCart() {
    this.place.setTitle(`Place order  ·  ${money(this.kiosk.cart.total)}`, []);
    this.place.enabled = this.#name !== '';
  }

  viewDidLayoutSubviews() {
    const space = this.layOutHeader();
    space.bottom(Math.max(0, this.keyboardHeight - this.margin + 8));
    const roomy = space.height >= 260;
    const form = space.middle(480, roomy ? 248 : 136);
    this.question.hidden = this.hint.hidden = !roomy;
    this.heading.text = roomy ? this.title : this.question.text;
    if (roomy) {
      this.question.frame = form.top(48);
      this.hint.frame = form.top(26, 26);
    }
    const short = form.height < 116;
    const rest = short ? space.middle(640, 60) : form;
    this.field.frame = short ? rest.left(rest.width / 2, 12) : rest.top(rest.height / 2, 12);
    this.place.frame = rest;
  }

  shouldChangeCharactersInRange(field, range, text) {
    return (field.text ?? '').length - range.length + text.length <= LONGEST_NAME;
  }

  textFieldShouldReturn() {
    if (this.#name) this.kiosk.placeOrder(this.#name);
    return false;
  }
}
