// A page cannot reach the photo album, so these save among the user's downloads.
import { checkFunction } from '../geometry/validate.js';
import { UIImagePNGRepresentation } from '../graphics/image-context.js';
import { checkImage, type UIImage } from '../graphics/image.js';
import { guard } from '../platform/errors.js';
import { checkLocation, extensionOf, mayBeMovie, nameIn, readFile, webSaveFile } from './files.js';
import { part, toError } from './source.js';

type Completion = (error: Error | null) => void;

function save(make: () => Promise<File>, completion?: Completion): Promise<Error | null> {
  if (completion !== undefined) checkFunction(completion, 'completion');
  const run = async (): Promise<null> => {
    const saveFile = part('saveFile', webSaveFile);
    if (!saveFile) throw new DOMException('This device cannot save files', 'NotSupportedError');
    await saveFile(await make());
    return null;
  };
  return run()
    .catch(toError)
    .then((error) => {
      guard('a completion', () => completion?.(error));
      return error;
    });
}

/** Downloads an image as `Photo.png`. The result is the error, or null once the browser has the file. */
export function UIImageWriteToSavedPhotosAlbum(
  image: UIImage,
  completion?: (error: Error | null) => void,
): Promise<Error | null> {
  checkImage(image, 'image');
  const make = async (): Promise<File> =>
    new File([(await UIImagePNGRepresentation(image)) as BlobPart], 'Photo.png', { type: 'image/png' });
  return save(make, completion);
}

/** Whether files can be saved, and the name is not that of something other than a movie. The file is not read. */
export function UIVideoAtPathIsCompatibleWithSavedPhotosAlbum(videoPath: string | URL): boolean {
  return mayBeMovie(checkLocation(videoPath, 'videoPath')) && part('saveFile', webSaveFile) !== null;
}

/** Downloads a movie. The result is the error, or null once the browser has the file. */
export function UISaveVideoAtPathToSavedPhotosAlbum(
  videoPath: string | URL,
  completion?: (error: Error | null) => void,
): Promise<Error | null> {
  const url = checkLocation(videoPath, 'videoPath');
  const make = async (): Promise<File> => {
    if (!mayBeMovie(url)) throw new TypeError(`${nameIn(url)} is not a movie`);
    const file = await readFile(url, 'movie');
    return new File([file], nameIn(url) ?? `Movie.${extensionOf(file.type) ?? 'mp4'}`, { type: file.type });
  };
  return save(make, completion);
}
