import { UILabel } from '../../controls/label/label.js';
import { UIScrollView } from '../../controls/scroll/scroll-view.js';
import { UITextView } from '../../controls/text-entry/text-view.js';
import { SHARE } from '../../controls/theme/icons.js';
import { addPart, rect, shrunk } from '../../controls/theme/parts.js';
import { fontOf } from '../../controls/theme/theme.js';
import type { CGRect } from '../../geometry/types.js';
import { UIImage } from '../../graphics/image.js';
import { UIImageView } from '../../views/image-view.js';
import type { UIView } from '../../views/view.js';
import { MoviePage } from '../media/movie-page.js';
import { IconButton, Page } from '../media/page.js';
import { webOpenMovie } from '../media/web-video.js';
import { part, toError } from '../source.js';

/** Of a longer text, only this many bytes are shown. */
const MAX_TEXT = 100_000;

export interface PreviewJob {
  readonly url: string;
  readonly name: string;
  /** The media type. */
  readonly type: string;
  read(): Promise<Blob>;
  /** Opens the menu beside a view. It is null if there would be nothing in it. */
  readonly share: ((view: UIView) => void) | null;
  leave(): void;
  fail(error: Error): void;
}

const isText = (type: string): boolean => /^text\/(plain|csv)|^application\/(json|xml)/.test(type);

export const canPreview = (type: string): boolean =>
  isText(type) || type.startsWith('image/') || (type.startsWith('video/') && part('openMovie', webOpenMovie) !== null);

/** A picture that fits at first, stays in the middle, and can be zoomed. */
class PictureView extends UIScrollView {
  readonly #picture: UIImageView;
  #fitted = '';

  constructor(
    private readonly image: UIImage,
    name: string,
  ) {
    super({ maximumZoomScale: 8, indicatorStyle: 'white' });
    this.#picture = new UIImageView({ image, isAccessibilityElement: true, accessibilityLabel: name });
    this.addSubview(this.#picture);
    this.delegate = { viewForZoomingInScrollView: () => this.#picture, scrollViewDidZoom: () => this.setNeedsLayout() };
  }

  override layoutSubviews(): void {
    super.layoutSubviews();
    const { width, height } = this.bounds;
    if (this.#fitted !== (this.#fitted = `${width} ${height}`)) {
      this.zoomScale = 1;
      this.contentSize = shrunk(this.image.size, width, height);
      this.#picture.frame = { x: 0, y: 0, ...this.contentSize };
    }
    const { frame } = this.#picture;
    this.#picture.center = { x: Math.max(width, frame.width) / 2, y: Math.max(height, frame.height) / 2 };
  }
}

/** Shows a picture or a text. */
class FilePage extends Page {
  readonly #name = new UILabel({
    font: fontOf('subheadline'),
    textColor: 'white',
    textAlignment: 'center',
    lineBreakMode: 'middleTruncation',
  });
  readonly #share = new IconButton(SHARE, 'Share', () => this.job.share?.(this.#share));
  #body: UIView | null = null;

  constructor(private readonly job: PreviewJob) {
    super('Preview', 'Done', () => job.leave());
    this.#name.text = job.name;
    this.#share.hidden = !job.share;
    addPart(this.bar, this.#name);
    this.bar.addSubview(this.#share);
  }

  protected override appear(signal: AbortSignal): void {
    if (this.#body) return;
    this.busy = true;
    this.#load().then(
      (body) => {
        if (signal.aborted) return;
        this.content.addSubview((this.#body = body));
        this.say(null);
      },
      (error: unknown) => {
        if (signal.aborted) return;
        this.say('This file cannot be opened.');
        this.job.fail(toError(error));
      },
    );
  }

  protected override arrange(area: CGRect, row: CGRect): void {
    const side = this.back.bounds.width + 8;
    this.#name.frame = rect(row.x + side, row.y, row.width - 2 * side, row.height);
    this.#share.frame = rect(row.x + row.width - 52, row.y + 10, 44, 44);
    const margin = this.#body instanceof UITextView ? 8 : 0;
    if (this.#body) this.#body.frame = rect(area.x + margin, area.y, area.width - 2 * margin, area.height);
  }

  async #load(): Promise<UIView> {
    const { name, type } = this.job;
    const file = await this.job.read();
    if (!isText(type)) return new PictureView(await UIImage.load(file), name);
    // As a stream, a character that the cut has split is dropped.
    const start = new TextDecoder().decode(await file.slice(0, MAX_TEXT).arrayBuffer(), { stream: true });
    const text = file.size > MAX_TEXT ? `${start}\n…` : start;
    const contentInset = { top: 12, left: 0, bottom: 12, right: 0 };
    return new UITextView({ text, editable: false, backgroundColor: 'black', accessibilityLabel: name, contentInset });
  }
}

export function previewPage(job: PreviewJob): Page {
  if (!job.type.startsWith('video/')) return new FilePage(job);
  const page: MoviePage = new MoviePage({
    ...job,
    title: 'Preview',
    buttons: job.share ? ['Done', 'Share'] : ['Done'],
    longest: () => null,
    quality: () => 'high',
    finish: () => job.share?.(page.anchor),
  });
  return page;
}
