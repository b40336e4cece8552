import { UILabel } from '../../controls/label/label.js';
import { PAUSE, PLAY } from '../../controls/theme/icons.js';
import { addPart, centered, rect } from '../../controls/theme/parts.js';
import { fontOf } from '../../controls/theme/theme.js';
import type { CGRect } from '../../geometry/types.js';
import type { CADisplayLink } from '../../layers/animation/display-link.js';
import { UIImageView } from '../../views/image-view.js';
import type { UIResponder } from '../../views/responder.js';
import type { UIView } from '../../views/view.js';
import { part, toError, type UIDeviceMovie } from '../source.js';
import { word } from '../words.js';
import { BAR_HEIGHT, clock, IconButton, Page } from './page.js';
import { sizeAt, type UIImagePickerControllerQualityType } from './quality.js';
import { THUMBNAILS, TrimBar } from './trim-bar.js';
import { webOpenMovie } from './web-video.js';

const STRIP_HEIGHT = 48;
const WIDEST_STRIP = 720;

export interface MovieJob {
  readonly url: string | null;
  readonly title: string;
  /** The titles of the two buttons. */
  readonly buttons: readonly [back: string, forward?: string];
  /** The most seconds that may be kept, or null if the movie may not be trimmed. */
  longest(): number | null;
  quality(): UIImagePickerControllerQualityType;
  leave(): void;
  /** Takes the new file, or null where the movie needed no change. */
  finish(file: Blob | null): void;
  fail(error: Error): void;
}

/** Plays a movie, and lets the user trim it. The movie is open only while the page is on a screen. */
export class MoviePage extends Page {
  readonly #picture = new UIImageView({
    contentMode: 'scaleAspectFit',
    isAccessibilityElement: true,
    accessibilityLabel: word('Movie'),
  });
  readonly #play = new IconButton(PLAY, 'Play', () => this.#setPlaying(!this.#link));
  readonly #times = addPart(
    this,
    new UILabel({ font: fontOf('segment'), textColor: 'white', textAlignment: 'center' }),
  );
  #strip: TrimBar | null = null;
  #movie: UIDeviceMovie | null = null;
  #link: CADisplayLink | null = null;
  /** The position that the movie has yet to reach. */
  #target: number | null = null;
  #saving = false;

  constructor(private readonly job: MovieJob) {
    super(job.title, job.buttons[0], () => job.leave());
    this.content.addSubview(this.#picture);
    this.bar.addSubview(this.#times);
    this.bar.addSubview(this.#play);
    if (job.buttons[1]) this.addForward(job.buttons[1], () => void this.#save());
    this.#enable(false);
  }

  override get preferredFocusEnvironments(): readonly UIResponder[] {
    return this.#play.enabled ? [this.#play] : [this.back];
  }

  /** What a menu from the second button should stand beside. */
  get anchor(): UIView {
    return this.forward ?? this;
  }

  protected override get barHeight(): number {
    return BAR_HEIGHT + STRIP_HEIGHT + 36;
  }

  protected override appear(signal: AbortSignal): void {
    this.say(null);
    this.busy = true;
    this.#open(signal).catch((error: unknown) => signal.aborted || this.#fail(error, 'This movie cannot be opened.'));
  }

  protected override arrange(area: CGRect, row: CGRect): void {
    this.#picture.frame = area;
    this.#play.frame = centered(row, this.#play.bounds);
    this.#times.frame = rect(row.x, 8, row.width, 18);
    const width = Math.min(row.width - 16, WIDEST_STRIP);
    if (this.#strip) this.#strip.frame = { ...centered(row, { width, height: STRIP_HEIGHT }), y: 34 };
  }

  async #open(signal: AbortSignal): Promise<void> {
    const open = part('openMovie', webOpenMovie);
    if (!open) throw new DOMException('This device cannot edit movies', 'NotSupportedError');
    if (this.job.url === null) throw new Error('videoPath has not been set');
    const movie = await open(this.job.url);
    if (signal.aborted) return movie.close();
    signal.addEventListener('abort', () => {
      this.#setPlaying(false);
      this.#movie = this.#target = this.#picture.image = null;
      this.#saving = false;
      this.#enable(false);
      movie.close();
    });
    if (!(movie.duration > 0 && movie.duration < Infinity)) throw new Error('The movie has no length');
    this.#movie = movie;
    const strip = (this.#strip ??= new TrimBar(movie.duration, this.job.longest(), (time) => this.#scrub(time)));
    this.bar.insertSubview(strip, { at: 0 });
    this.#picture.image = movie.image;
    this.busy = false;
    this.#enable(true);
    this.#scrub(strip.position);
    this.setNeedsLayout();
    for (let i = 0; i < THUMBNAILS && !signal.aborted; i++) {
      // The movie can be trimmed without its small pictures.
      const image = await movie.thumbnail(((i + 0.5) / THUMBNAILS) * movie.duration).catch(() => null);
      if (image) strip.setPicture(i, image);
    }
  }

  #enable(enabled: boolean): void {
    this.#play.enabled = enabled;
    if (this.forward) this.forward.enabled = enabled;
    if (this.#strip) this.#strip.userInteractionEnabled = enabled;
  }

  #fail(cause: unknown, message: string): void {
    this.say(message);
    this.job.fail(toError(cause));
  }

  #scrub(time: number): void {
    const strip = this.#strip as TrimBar;
    this.#setPlaying(false);
    this.say(null);
    this.busy = this.#saving;
    strip.position = time;
    const length = clock(strip.end - strip.start, true);
    const trims = this.job.longest() !== null;
    this.#times.text = trims ? `${clock(strip.start, true)} – ${clock(strip.end, true)}  ·  ${length}` : length;
    const idle = this.#target === null;
    this.#target = time;
    if (idle) void this.#seek();
  }

  /** One seek at a time, so that a drag shows pictures as fast as they can be decoded. */
  async #seek(): Promise<void> {
    const movie = this.#movie;
    while (movie && movie === this.#movie && this.#target !== null) {
      const time = this.#target;
      await movie.seek(time).catch(() => {});
      if (movie !== this.#movie) return;
      this.#picture.image = movie.image;
      if (time === this.#target) this.#target = null;
    }
  }

  #setPlaying(playing: boolean): void {
    const strip = this.#strip;
    const screen = this.window?.screen;
    if (playing === !!this.#link || !strip) return;
    this.#link?.invalidate();
    this.#link = null;
    if (playing && screen) {
      this.#scrub(strip.position >= strip.end - 0.05 ? strip.start : Math.max(strip.start, strip.position));
      const origin = screen.$context.now - strip.position;
      this.#link = screen.displayLinkWithTarget(() => {
        strip.position = Math.min(strip.end, screen.$context.now - origin);
        if (strip.position === strip.end) this.#scrub(strip.end);
      });
      this.#link.addToRunLoop();
    }
    this.#movie?.setPlaying(playing);
    this.#play.symbol.icon = playing ? PAUSE : PLAY;
    this.#play.accessibilityLabel = word(playing ? 'Pause' : 'Play');
  }

  async #save(): Promise<void> {
    const movie = this.#movie;
    if (!movie || !this.#strip || this.#saving) return;
    const { start, end } = this.#strip;
    const { width, height } = movie.image.$bitmap;
    const size = sizeAt(this.job.quality(), { width, height });
    this.#setPlaying(false);
    if (start === 0 && end === movie.duration && size.width === width && size.height === height)
      return this.job.finish(null);
    this.busy = this.#saving = true;
    this.#enable(false);
    let result: Blob | Error;
    try {
      result = await movie.export(start, end, size);
    } catch (cause) {
      result = new Error(`Cannot save the movie: ${toError(cause).message}`, { cause });
    }
    if (movie !== this.#movie) return;
    this.busy = this.#saving = false;
    this.#enable(true);
    if (result instanceof Error) this.#fail(result, 'This movie cannot be saved.');
    else this.job.finish(result);
  }
}
