import { checkChoice, checkNumber, mismatch } from '../../geometry/validate.js';
import { guard } from '../../platform/errors.js';
import type { UIApplication } from '../application.js';
import { UIScreen } from '../screen.js';
import type { UIView } from '../view.js';
import type { UIWindow } from '../window.js';
import type { UIGestureRecognizer } from './recognizer.js';
import type { UITouch } from './touch.js';

const TYPES = ['touches', 'motion', 'remoteControl', 'presses'] as const;
const SUBTYPES = [
  'none',
  'motionShake',
  'remoteControlPlay',
  'remoteControlPause',
  'remoteControlStop',
  'remoteControlTogglePlayPause',
  'remoteControlNextTrack',
  'remoteControlPreviousTrack',
  'remoteControlBeginSeekingBackward',
  'remoteControlEndSeekingBackward',
  'remoteControlBeginSeekingForward',
  'remoteControlEndSeekingForward',
] as const;

/** The kind of an event. */
export type UIEventType = (typeof TYPES)[number];

/** Which motion or which media command an event stands for. */
export type UIEventSubtype = (typeof SUBTYPES)[number];

/** What a program gives to make a motion or remote-control event of its own. */
export interface UIEventOptions {
  readonly type?: UIEventType;
  readonly subtype?: UIEventSubtype;
  /** The default is the main screen's time. */
  readonly timestamp?: number;
}

/** Something that the user did. */
export class UIEvent {
  /** The kind of event. The default is `'touches'`. */
  readonly type: UIEventType;
  /** The motion or the media command. The default is `'none'`. */
  readonly subtype: UIEventSubtype;
  /** When it happened, on the screen's clock. */
  readonly timestamp: number;
  /** @internal */
  $touches: readonly UITouch[] = [];
  /** @internal The screen whose key window gets the event. With null, the application's key window does. */
  $screen: UIScreen | null = null;
  /** @internal The handlers that a motion event calls. */
  $motion: readonly ('motionBegan' | 'motionEnded' | 'motionCancelled')[] = ['motionBegan', 'motionEnded'];

  constructor(options: UIEventOptions = {}) {
    if (typeof options !== 'object' || options === null) throw mismatch('options', 'an object', options);
    const { type = 'touches', subtype = 'none', timestamp = UIScreen.mainScreen?.$context.now ?? 0 } = options;
    this.type = TYPES[checkChoice(type, TYPES, 'type')];
    this.subtype = SUBTYPES[checkChoice(subtype, SUBTYPES, 'subtype')];
    this.timestamp = checkNumber(timestamp, 'timestamp');
  }

  /** Every touch on the screen, the stationary ones and those that have just lifted included. */
  allTouches(): readonly UITouch[] {
    return [...this.$touches];
  }

  /** The touches that began in a view. */
  touchesForView(view: UIView): readonly UITouch[] {
    return this.$touches.filter((touch) => touch.view === view);
  }

  /** The touches that began in a window. */
  touchesForWindow(window: UIWindow): readonly UITouch[] {
    return this.$touches.filter((touch) => touch.window === window);
  }

  /** The touches that a recogniser is following. */
  touchesForGestureRecognizer(recognizer: UIGestureRecognizer): readonly UITouch[] {
    return this.$touches.filter((touch) => touch.$recognizers.includes(recognizer));
  }

  /** @internal The windows to which the application sends the event. */
  $windows(application: UIApplication): readonly UIWindow[] {
    const window = this.$screen ? this.$screen.$keyWindow : application.keyWindow;
    return window ? [window] : [];
  }

  /** @internal What a window's `sendEvent` does. */
  $deliver(window: UIWindow): void {
    const responder = window.$firstResponder ?? window;
    if (this.type === 'remoteControl') {
      guard('remoteControlReceivedWithEvent', () => responder.remoteControlReceivedWithEvent(this));
    } else if (this.type === 'motion') {
      for (const handler of this.$motion) guard(handler, () => responder[handler](this.subtype, this));
    }
  }
}
