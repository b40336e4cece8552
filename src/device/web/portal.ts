// One web view's place in the document.
import { Prop } from '../../commit/properties.js';
import type { UIScreen } from '../../views/screen.js';
import type { UIView } from '../../views/view.js';
import { word } from '../words.js';
import { coversOf } from './cover.js';
import { Hole } from './hole.js';
import { placementOf } from './placement.js';
import { clipPath, transformOnto } from './polygon.js';
import { makeBox } from './underlay.js';

/** The width at which a page that is scaled to fit is laid out, as on an iPhone. */
const DESKTOP_WIDTH = 980;

export interface PageView extends UIView {
  readonly scalesPageToFit: boolean;
  readonly mediaPlaybackRequiresUserAction: boolean;
  /** Closes the page. It is loaded again when the view is next on a screen. */
  $unload(): void;
}

export class Portal {
  readonly element = makeBox('div', 'visibility:hidden');
  /** An older one waits until the newest has loaded, or has been given up. */
  frames: readonly HTMLIFrameElement[] = [];
  moving = false;
  takesPointer = false;
  readonly #sheet = makeBox('div', 'background:white;color-scheme:light');
  /** Lies over the page where views do, so that the pointer there goes to the canvas. */
  readonly #shield = makeBox('div', 'touch-action:none');
  readonly #hole = new Hole();

  constructor(readonly view: PageView) {
    this.element.append(this.#sheet, this.#shield);
  }

  add(frame: HTMLIFrameElement): void {
    this.frames = [...this.frames, frame];
    this.#sheet.append(frame);
  }

  remove(frame: HTMLIFrameElement): void {
    this.frames = this.frames.filter((each) => each !== frame);
    frame.remove();
  }

  close(): void {
    this.#hole.close();
    this.element.remove();
  }

  /** Brings the page, its hole and its shield to where the view is now. */
  follow(screen: UIScreen): void {
    const { view, element } = this;
    const { levels, corners, outline, moving } = placementOf(view.layer);
    const onScreen = view.layer.$context === screen.$context;
    const shows = onScreen && outline.length > 0;
    const covers = shows ? coversOf(view, screen, outline) : null;
    this.moving = onScreen && moving;
    this.takesPointer = covers !== null;
    // The keys of a page that an alert covers belong to the alert.
    if (!covers && element.contains(document.activeElement)) screen.$canvas?.focus({ preventScroll: true });
    element.inert = !covers;

    const { shown } = levels[0];
    const zoom = view.scalesPageToFit ? Math.max(1, DESKTOP_WIDTH / (shown.$width || DESKTOP_WIDTH)) : 1;
    const [width, height] = [shown.$width * zoom, shown.$height * zoom];
    Object.assign(this.#sheet.style, { width: `${width}px`, height: `${height}px` });
    element.style.visibility = shows ? '' : 'hidden';
    if (!shows) return this.#hole.close();

    const size = { width: `${screen.bounds.width}px`, height: `${screen.bounds.height}px` };
    Object.assign(element.style, size, { opacity: this.#hole.open(levels), clipPath: clipPath([outline]) });
    Object.assign(this.#shield.style, size, {
      clipPath: clipPath(covers ?? []),
      display: covers?.length ? 'block' : 'none',
    });
    this.#sheet.style.transform = transformOnto(corners, width, height);
    const [red, green, blue, alpha] = shown.$get(Prop.backgroundColor);
    const title = view.accessibilityLabel ?? word('Web page');
    // A page whose HTML is here shows at once. Another site's frame is blank until its server answers.
    const front = this.frames.findLast((frame) => frame.hasAttribute('srcdoc')) ?? this.frames[0];
    for (const frame of this.frames) {
      if (frame.title !== title) frame.title = title;
      frame.style.backgroundColor = `color(srgb ${red} ${green} ${blue} / ${alpha})`;
      frame.style.visibility = frame === front ? '' : 'hidden';
    }
  }
}
