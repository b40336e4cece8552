import { UINavigationController } from '../controllers/navigation/navigation-controller.js';
import type { UINavigationControllerDelegate } from '../controllers/navigation/types.js';
import type { UIViewControllerOptions } from '../controllers/view-controller.js';
import { objectOrNull } from '../controls/theme/parts.js';
import { applyOptions } from '../geometry/options.js';
import { checkPositive, mismatch } from '../geometry/validate.js';
import { guard } from '../platform/errors.js';
import { checkLocation, mayBeMovie, readFile } from './files.js';
import { MoviePage } from './media/movie-page.js';
import { checkQuality, type UIImagePickerControllerQualityType } from './media/quality.js';
import { Stage, tellOrDismiss } from './media/stage.js';
import { webOpenMovie } from './media/web-video.js';
import { part } from './source.js';

const LONGEST = 600;

/** Hears how a video editor ends, and dismisses it. */
export interface UIVideoEditorControllerDelegate extends UINavigationControllerDelegate {
  /** The trimmed movie is at a new `blob:` URL. Give it to `URL.revokeObjectURL` when you are done, to free the movie. */
  didSaveEditedVideoToPath?(editor: UIVideoEditorController, editedVideoPath: string): void;
  /** The user has cancelled. Without this method, the editor dismisses itself. */
  videoEditorControllerDidCancel?(editor: UIVideoEditorController): void;
  /** The movie cannot be opened or saved. Without this method, that counts as a cancel. */
  didFailWithError?(editor: UIVideoEditorController, error: Error): void;
}

/** Any of a video editor's writable properties. */
export interface UIVideoEditorControllerOptions extends UIViewControllerOptions {
  delegate?: UIVideoEditorControllerDelegate | null;
  videoPath?: string | null;
  videoMaximumDuration?: number;
  videoQuality?: UIImagePickerControllerQualityType;
}

/** Lets the user trim the start and the end of a movie. Present it modally. */
export class UIVideoEditorController extends UINavigationController {
  readonly #stage: Stage;
  #path: string | null = null;
  #longest = LONGEST;
  #quality: UIImagePickerControllerQualityType = 'low';

  constructor(options?: UIVideoEditorControllerOptions) {
    const stage = new Stage();
    super({ ...objectOrNull(options ?? null, 'options'), rootViewController: stage, navigationBarHidden: true });
    this.#stage = stage;
    stage.begin = () => this.#begin();
    stage.didAppear = () => this.delegate ?? this.#cancel();
    stage.didLeave = () => stage.show(null);
    applyOptions(this, UIVideoEditorController, { ...options, delegate: undefined });
  }

  /** Whether the browser can edit movies, and the name is not that of something else. The file is not read. */
  static canEditVideoAtPath(videoPath: string | URL): boolean {
    return mayBeMovie(checkLocation(videoPath, 'videoPath')) && part('openMovie', webOpenMovie) !== null;
  }

  /** Who hears of the result. An editor with none dismisses itself as soon as it has appeared. */
  override get delegate(): UIVideoEditorControllerDelegate | null {
    return super.delegate;
  }
  override set delegate(value: UIVideoEditorControllerDelegate | null) {
    super.delegate = value;
  }

  /** The URL of an MP4, QuickTime, WebM or Matroska file. The file itself is never changed. */
  get videoPath(): string | null {
    return this.#path;
  }
  set videoPath(value: string | null) {
    const path = value === null ? null : checkLocation(value, 'videoPath');
    if (path === this.#path) return;
    this.#path = path;
    this.#reload();
  }

  /** The most seconds that the user can keep: 600, which is the default, or fewer. */
  get videoMaximumDuration(): number {
    return this.#longest;
  }
  set videoMaximumDuration(value: number) {
    if (checkPositive(value, 'videoMaximumDuration') > LONGEST)
      throw mismatch('videoMaximumDuration', `at most ${LONGEST}`, value);
    if (value === this.#longest) return;
    this.#longest = value;
    this.#reload();
  }

  /** The size to which a larger movie is shrunk. The default is `'low'`. */
  get videoQuality(): UIImagePickerControllerQualityType {
    return this.#quality;
  }
  set videoQuality(value: UIImagePickerControllerQualityType) {
    this.#quality = checkQuality(value);
  }

  #reload(): void {
    if (!this.#stage.page) return;
    if (this.#stage.view.window) this.#begin();
    else this.#stage.show(null);
  }

  #begin(): void {
    const url = this.#path;
    const save = (file: Blob): void => {
      if (this.#stage.page !== page) return;
      tellOrDismiss(this, this.delegate, 'didSaveEditedVideoToPath', this, URL.createObjectURL(file));
    };
    const fail = (error: Error): void => {
      if (this.delegate?.didFailWithError)
        guard('didFailWithError', () => this.delegate?.didFailWithError?.(this, error));
      else this.#cancel();
    };
    const page = new MoviePage({
      url,
      title: 'Trim movie',
      buttons: ['Cancel', 'Save'],
      longest: () => this.#longest,
      quality: () => this.#quality,
      leave: () => this.#cancel(),
      finish: (file) => (file ? save(file) : void readFile(url as string, 'movie').then(save, fail)),
      fail,
    });
    this.#stage.show(page);
  }

  #cancel(): void {
    tellOrDismiss(this, this.delegate, 'videoEditorControllerDidCancel', this);
  }
}
