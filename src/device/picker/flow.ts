// The way through a picker's pages, from the camera or the library to the delegate.
import type { CGRect } from '../../geometry/types.js';
import type { UIImage } from '../../graphics/image.js';
import { MoviePage } from '../media/movie-page.js';
import type { Stage } from '../media/stage.js';
import { webOpenMovie } from '../media/web-video.js';
import { part } from '../source.js';
import { CameraPage } from './camera-page.js';
import { LibraryPage } from './library-page.js';
import { PhotoPage } from './photo-page.js';
import type { Settings, UIImagePickerControllerMediaType } from './settings.js';
import { cropped } from './still.js';

/** What the user has picked. */
export interface UIImagePickerControllerInfo {
  /** Whether it is a picture or a movie. */
  readonly mediaType: UIImagePickerControllerMediaType;
  /** A picture, whole. */
  readonly originalImage?: UIImage;
  /** The square that the user chose, with `allowsEditing`. */
  readonly editedImage?: UIImage;
  /** Where that square lies in `originalImage`, in pixels. */
  readonly cropRect?: CGRect;
  /** A movie's `blob:` URL. Give it to `URL.revokeObjectURL` when you are done, to free the movie. */
  readonly mediaURL?: string;
}

export interface Outcomes {
  finish(info: UIImagePickerControllerInfo): void;
  cancel(): void;
  fail(error: Error): void;
}

export class Flow {
  #first: CameraPage | LibraryPage | null = null;
  /** The URL of the movie that is being reviewed. */
  #review: string | null = null;

  constructor(
    private readonly stage: Stage,
    private readonly settings: Settings,
    private readonly outcomes: Outcomes,
  ) {
    stage.begin = () => this.restart();
    // A picker that is shown again starts afresh. One that was only covered goes on where it was.
    stage.didLeave = () => this.#clear();
  }

  get cameraPage(): CameraPage | null {
    return this.#first instanceof CameraPage ? this.#first : null;
  }

  /** Shows the source's first page, now or when the picker is next shown. */
  restart(): void {
    this.#clear();
    if (!this.stage.isViewLoaded() || !this.stage.view.window) return;
    const { settings } = this;
    const picture = (image: UIImage): void => this.#picture(image);
    const movie = (file: Blob): void => this.#movie(file);
    const { cancel: leave, fail } = this.outcomes;

    this.#first =
      settings.source === 'camera'
        ? new CameraPage(settings, { leave, fail, tookPicture: picture, recorded: movie })
        : new LibraryPage(settings, { leave, fail, chosePicture: picture, choseMovie: movie });
    this.stage.show(this.#first);
  }

  #clear(): void {
    this.#first = null;

    if (this.stage.page) this.stage.show(null);
    this.#dropReview();
  }

  #dropReview(): void {
    if (this.#review) URL.revokeObjectURL(this.#review);
    this.#review = null;
  }

  #back(): void {
    this.stage.show(this.#first);
    this.#dropReview();
  }

  #finish(info: UIImagePickerControllerInfo): void {
    this.outcomes.finish(Object.freeze(info));
  }

  #picture(image: UIImage): void {
    const { source, controls, editing } = this.settings;
    const finish = (cropRect: CGRect | null): void => {
      const edits = cropRect && { cropRect, editedImage: cropped(image, cropRect) };
      this.#finish({ mediaType: 'public.image', originalImage: image, ...edits });
    };
    if (source === 'camera' ? !controls : !editing) return finish(null);
    const buttons = source === 'camera' ? (['Retake', 'Use Photo'] as const) : (['Back', 'Choose'] as const);
    this.stage.show(new PhotoPage({ image, crops: editing, buttons, leave: () => this.#back(), finish }));
  }

  #movie(original: Blob): void {
    const { settings } = this;
    const isCamera = settings.source === 'camera';
    const finish = (file: Blob | null): void =>
      this.#finish({ mediaType: 'public.movie', mediaURL: URL.createObjectURL(file ?? original) });
    if ((isCamera && !settings.controls) || !part('openMovie', webOpenMovie)) return finish(null);
    const page = new MoviePage({
      url: (this.#review = URL.createObjectURL(original)),
      title: settings.editing ? 'Trim movie' : 'Movie',
      buttons: isCamera ? ['Retake', 'Use Video'] : ['Back', 'Choose'],
      longest: () => (settings.editing ? settings.longest : null),
      quality: () => settings.quality,
      leave: () => this.#back(),
      finish,
      fail: this.outcomes.fail,
    });
    this.stage.show(page);
  }
}
