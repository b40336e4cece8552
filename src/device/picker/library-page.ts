import type { Icon } from '../../controls/theme/icons.js';
import { UIImage } from '../../graphics/image.js';
import { webChooseFile } from '../files.js';
import { Page } from '../media/page.js';
import { part, toError } from '../source.js';
import type { Settings } from './settings.js';

const PICTURE: Icon = { stroke: 'R3 5 18 14 2.5 M3.5 16.5 L9 11.5 L14 16 L16.5 14 L20.5 17 O16 9.5 1.2', weight: 1.2 };

export interface LibraryJob {
  leave(): void;
  chosePicture(image: UIImage): void;
  choseMovie(file: Blob): void;
  fail(error: Error): void;
}

/** Stands behind the file chooser. A browser opens that only when the user has just acted, so it has a button too. */
export class LibraryPage extends Page {
  #signal: AbortSignal | null = null;
  #attempts = 0;
  #asked = false;

  constructor(
    private readonly settings: Settings,
    private readonly job: LibraryJob,
  ) {
    super('Library', 'Cancel', () => job.leave());
    this.addForward('Browse…', () => this.#choose());
  }

  protected override appear(signal: AbortSignal): void {
    this.#signal = signal;
    this.#invite();
    if (!this.#asked) this.#choose();
    this.#asked = true;
  }

  #invite(): void {
    const kinds = [...this.settings.types].sort().map((type) => (type === 'public.image' ? 'a picture' : 'a movie'));
    this.say(`Choose ${kinds.join(' or ')} from your files.`, PICTURE);
  }

  #choose(): void {
    const signal = this.#signal;
    const attempt = ++this.#attempts;
    const isWanted = (): boolean => !signal?.aborted && attempt === this.#attempts;
    this.#read(isWanted).catch((error: unknown) => {
      if (!isWanted()) return;
      this.say('This file cannot be opened.');
      this.job.fail(toError(error));
    });
  }

  async #read(isWanted: () => boolean): Promise<void> {
    const { types } = this.settings;
    const choose = part('chooseFile', webChooseFile);
    if (!choose) throw new DOMException('This device has no file chooser', 'NotSupportedError');
    const file = await choose(types.map((type) => (type === 'public.image' ? 'image/*' : 'video/*')));
    if (!isWanted()) return;
    if (!file) return this.job.leave();
    // The user can make the chooser offer files of any kind.
    const isMovie = file.type.startsWith('video/');
    if (!types.includes(isMovie ? 'public.movie' : 'public.image')) {
      throw new TypeError(`The file is not ${isMovie ? 'a picture' : 'a movie'}`);
    }
    if (isMovie) return this.job.choseMovie(file);
    this.say(null);
    this.busy = true;
    const image = await UIImage.load(file, { scale: 1 });
    if (!isWanted()) return;
    this.#invite();
    this.job.chosePicture(image);
  }
}
