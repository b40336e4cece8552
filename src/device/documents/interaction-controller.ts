import { UIViewController } from '../../controllers/view-controller.js';
import { UIActionSheet } from '../../controls/alerts/action-sheet.js';
import type { UIBarButtonItem } from '../../controls/bars/bar-button-item.js';
import { objectOrNull, textOrNull } from '../../controls/theme/parts.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGRect } from '../../geometry/types.js';
import { checkBoolean, checkRect, mismatch } from '../../geometry/validate.js';
import { UILongPressGestureRecognizer } from '../../gestures/long-press.js';
import { UITapGestureRecognizer } from '../../gestures/tap.js';
import type { UIImage } from '../../graphics/image.js';
import { guard, reportError } from '../../platform/errors.js';
import type { UIGestureRecognizer } from '../../views/input/recognizer.js';
import { checkView, type UIView } from '../../views/view.js';
import {
  checkLocation,
  extensionOf,
  identifierOf,
  mediaTypeOf,
  nameIn,
  readFile,
  webSaveFile,
  webShareFile,
} from '../files.js';
import { part, toError } from '../source.js';
import { word } from '../words.js';
import { documentIcon } from './icons.js';
import { canPreview, previewPage } from './preview-page.js';
import { Preview } from './preview.js';
import type { UIDocumentInteractionControllerDelegate, UIDocumentInteractionControllerOptions } from './types.js';

type Menu = 'OptionsMenu' | 'OpenInMenu';
type Choice = readonly [title: string, act: () => void];

/** Previews a file, and offers to share or download it. */
export class UIDocumentInteractionController {
  #url: string | null = null;
  #name: string | null = null;
  #identifier: string | null = null;
  #delegate: UIDocumentInteractionControllerDelegate | null = null;
  #recognizers: readonly UIGestureRecognizer[] | null = null;
  #sheet: UIActionSheet | null = null;
  #preview: Preview | null = null;

  constructor(options?: UIDocumentInteractionControllerOptions) {
    applyOptions(this, UIDocumentInteractionController, options);
  }

  /** Where the file is: a URL, such as a `blob:` one, or in Node a path. */
  get URL(): string | null {
    return this.#url;
  }
  set URL(value: string | URL | null) {
    this.#url = value === null ? null : checkLocation(value, 'URL');
  }

  /** The file's name. By default it is the end of the URL's path, which a `blob:` URL does not have. */
  get name(): string | null {
    return this.#name ?? (this.#url && nameIn(this.#url));
  }
  set name(value: string | null) {
    this.#name = textOrNull(value, 'name');
  }

  /** The file's type, such as `'public.png'`. By default it follows the extension of the URL, or else of the name. */
  get UTI(): string | null {
    return this.#identifier ?? identifierOf(this.#url && nameIn(this.#url)) ?? identifierOf(this.#name);
  }
  set UTI(value: string | null) {
    this.#identifier = textOrNull(value, 'UTI');
  }

  /** Who says where the preview goes, and hears what the user does. */
  get delegate(): UIDocumentInteractionControllerDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UIDocumentInteractionControllerDelegate | null) {
    this.#delegate = objectOrNull(value, 'delegate');
  }

  /** Pictures for this type of file, 32 and 64 points wide. */
  get icons(): readonly UIImage[] {
    return [32, 64].map((side) => documentIcon(mediaTypeOf(this.UTI), side));
  }

  /** Add these to the view that stands for the file. A tap previews it, and a long press opens the options menu. */
  get gestureRecognizers(): readonly UIGestureRecognizer[] {
    const menu = ({ view }: UIGestureRecognizer): void =>
      void (view && this.presentOptionsMenuFromRect(view.bounds, view));
    return (this.#recognizers ??= Object.freeze([
      new UITapGestureRecognizer({ action: (tap) => void (this.presentPreviewAnimated() || menu(tap)) }),
      new UILongPressGestureRecognizer({ action: (press) => void (press.state === 'began' && menu(press)) }),
    ]));
  }

  /** Shows a picture, a text or a movie on the whole screen, and says whether it could. */
  presentPreviewAnimated(animated = true): boolean {
    checkBoolean(animated, 'presentPreviewAnimated: animated');
    const delegate = this.#delegate;
    const url = this.#url;
    if (!url || !this.#canPreview()) return false;
    const parent = delegate?.documentInteractionControllerViewControllerForPreview?.(this);
    if (!(parent instanceof UIViewController))
      throw mismatch('the controller for the preview', 'a UIViewController', parent);
    if (!parent.isViewLoaded() || !parent.view.window || parent.presentedViewController) return false;
    const view = delegate?.documentInteractionControllerViewForPreview?.(this) ?? null;
    const origin = view && {
      view: checkView(view, 'the view for the preview'),
      rect: checkRect(
        delegate?.documentInteractionControllerRectForPreview?.(this) ?? view.bounds,
        'the rect for the preview',
      ),
    };
    const name = this.#fileName();
    const read = (): Promise<Blob> => readFile(url, 'document');
    const page = previewPage({
      url,
      name,
      type: mediaTypeOf(this.UTI),
      read,
      share: this.#sending(read).length > 0 ? (from) => this.presentOpenInMenuFromRect(from.bounds, from) : null,
      leave: () => this.dismissPreviewAnimated(),
      fail: (error) => this.#fail(error),
    });
    const preview = (this.#preview = new Preview(page, name, () => {
      this.#preview = null;
      this.#tell('documentInteractionControllerDidEndPreview');
    }));
    this.#tell('documentInteractionControllerWillBeginPreview');
    return preview.open(parent, animated, origin);
  }

  /** Takes the preview away. */
  dismissPreviewAnimated(animated = true): void {
    checkBoolean(animated, 'dismissPreviewAnimated: animated');
    this.#preview?.close(animated);
  }

  /** Offers those of Preview, Share, Download and Copy that are possible, and says whether there were any. */
  presentOptionsMenuFromRect(rect: CGRect, view: UIView, animated = true): boolean {
    return this.#menu('OptionsMenu', (sheet) => sheet.showFromRect(rect, view, animated));
  }

  /** The same menu, beside a bar's item. */
  presentOptionsMenuFromBarButtonItem(item: UIBarButtonItem, animated = true): boolean {
    return this.#menu('OptionsMenu', (sheet) => sheet.showFromBarButtonItem(item, animated));
  }

  /** Offers those of Share and Download that are possible, and says whether there were any. */
  presentOpenInMenuFromRect(rect: CGRect, view: UIView, animated = true): boolean {
    return this.#menu('OpenInMenu', (sheet) => sheet.showFromRect(rect, view, animated));
  }

  /** The same menu, beside a bar's item. */
  presentOpenInMenuFromBarButtonItem(item: UIBarButtonItem, animated = true): boolean {
    return this.#menu('OpenInMenu', (sheet) => sheet.showFromBarButtonItem(item, animated));
  }

  /** Takes the menu away. */
  dismissMenuAnimated(animated = true): void {
    checkBoolean(animated, 'dismissMenuAnimated: animated');
    this.#sheet?.dismissWithClickedButtonIndex(-1, animated);
  }

  #canPreview(): boolean {
    const asks = this.#delegate?.documentInteractionControllerViewControllerForPreview;
    return !!asks && !this.#preview && canPreview(mediaTypeOf(this.UTI));
  }

  #fileName(): string {
    const extension = extensionOf(mediaTypeOf(this.UTI));
    return this.name || (extension ? `${word('Document')}.${extension}` : word('Document'));
  }

  /** The ways in which the file can leave. */
  #sending(read: () => Promise<Blob>): Choice[] {
    const [name, type] = [this.#fileName(), mediaTypeOf(this.UTI)];
    const send = async (application: 'share' | 'download', hand: (file: File) => unknown): Promise<void> => {
      guard('willBeginSendingToApplication', () => this.#delegate?.willBeginSendingToApplication?.(this, application));
      try {
        const blob = await read();
        if ((await hand(new File([blob], name, { type: type || blob.type }))) === false) return;
      } catch (error) {
        return this.#fail(toError(error));
      }
      guard('didEndSendingToApplication', () => this.#delegate?.didEndSendingToApplication?.(this, application));
    };
    const share = part('shareFile', () => webShareFile(new File([], name, { type })));
    const save = part('saveFile', webSaveFile);
    const choices: Choice[] = [];
    if (share) choices.push(['Share', () => void send('share', share)]);
    if (save) choices.push(['Download', () => void send('download', save)]);
    return choices;
  }

  #menu(kind: Menu, show: (sheet: UIActionSheet) => Promise<number>): boolean {
    const url = this.#url;
    if (!url || this.#sheet?.visible) return false;
    let file: Promise<Blob> | undefined;
    const read = (): Promise<Blob> => (file ??= readFile(url, 'document'));
    const choices = this.#sending(read);
    const shares = choices[0]?.[0] === 'Share';
    if (kind === 'OptionsMenu') {
      if (this.#canPreview()) choices.unshift(['Preview', () => this.presentPreviewAnimated()]);
      if (guard('canPerformAction', () => this.#delegate?.canPerformAction?.(this, 'copy'))) {
        choices.push(['Copy', () => this.#delegate?.performAction?.(this, 'copy')]);
      }
    }
    if (choices.length === 0) return false;
    const sheet = new UIActionSheet({
      title: this.#fileName(),
      otherButtonTitles: choices.map(([title]) => word(title)),
      delegate: {
        willPresentActionSheet: () => {
          this.#sheet = sheet;
          this.#tell(`documentInteractionControllerWillPresent${kind}`);
        },
        clickedButtonAtIndex: (_, index) => choices[index]?.[1](),
        didDismissWithButtonIndex: () => {
          this.#sheet = null;
          this.#tell(`documentInteractionControllerDidDismiss${kind}`);
        },
      },
    });
    void show(sheet);
    // A browser shares only just after the user has acted, so the file must be at hand by then.
    if (shares) read().catch(() => {});
    return true;
  }

  #tell(
    name: `documentInteractionController${`WillPresent${Menu}` | `DidDismiss${Menu}` | 'WillBeginPreview' | 'DidEndPreview'}`,
  ): void {
    guard(name, () => this.#delegate?.[name]?.(this));
  }

  #fail(error: Error): void {
    if (this.#delegate?.didFailWithError)
      guard('didFailWithError', () => this.#delegate?.didFailWithError?.(this, error));
    else reportError(error, 'a UIDocumentInteractionController');
  }
}
