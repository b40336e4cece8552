// The cameras, as a browser gives them.
import { UIImage } from '../../graphics/image.js';
import { makeVideo, untilEvent } from '../media/web-video.js';
import type {
  Part,
  UIDeviceCameraRequest,
  UIDeviceCameraSession,
  UIImagePickerControllerCameraDevice,
} from '../source.js';
import { stillOf } from './still.js';
import { record } from './web-recording.js';

/** The camera's own format that is nearest, so that no picture is cropped or scaled. */
const PHOTO_SIZE = { width: 1920, height: 1440, resizeMode: 'none' };
const BOTH = ['rear', 'front'] as const;
/** A camera that has opened, but gives no picture in this many milliseconds, is taken for broken. */
const FIRST_FRAME_WAIT = 20_000;

interface Capture {
  takePhoto(settings: { fillLightMode: string }): Promise<Blob>;
}

/** What is known of the cameras. Until the browser has answered, both are taken to be there. */
let devices: readonly UIImagePickerControllerCameraDevice[] = BOTH;
let refused = false;
let watching = false;

async function survey(): Promise<void> {
  const cameras = (await navigator.mediaDevices.enumerateDevices()).filter(({ kind }) => kind === 'videoinput');
  // Before the user has agreed, a browser lists at most one camera, with no name.
  devices = cameras.length === 0 ? [] : cameras.length === 1 && cameras[0].label ? ['rear'] : BOTH;
}

function watch(): void {
  const update = (): void => void survey().catch(() => {});
  watching = true;
  navigator.mediaDevices.addEventListener('devicechange', update);
  update();
  navigator.permissions?.query({ name: 'camera' }).then(
    (status) => {
      const note = (): void => void (refused = status.state === 'denied');
      status.addEventListener('change', note);
      note();
    },
    () => {},
  );
}

async function getStream({ device, movieSize }: UIDeviceCameraRequest): Promise<MediaStream> {
  const { mediaDevices } = navigator;
  const video: MediaTrackConstraints = {
    ...(movieSize ?? PHOTO_SIZE),
    facingMode: device === 'rear' ? 'environment' : 'user',
  };
  const cameras = (await mediaDevices.enumerateDevices()).filter(
    ({ kind, deviceId }) => kind === 'videoinput' && deviceId,
  );
  const faces = cameras.some((each) => (each as InputDeviceInfo).getCapabilities?.().facingMode?.length);
  // Where cameras do not say which way they face, as on a desktop, the second counts as the front one.
  if (device === 'front' && !faces && cameras.length > 1) video.deviceId = { exact: cameras[1].deviceId };
  // A movie is still worth having with no microphone.
  const silent = (): Promise<MediaStream> => mediaDevices.getUserMedia({ video });
  return movieSize ? mediaDevices.getUserMedia({ video, audio: true }).catch(silent) : silent();
}

async function open(request: UIDeviceCameraRequest): Promise<UIDeviceCameraSession> {
  const stream = await getStream(request).catch((error: Error) => {
    refused ||= error.name === 'NotAllowedError';
    if (error.name === 'NotFoundError') devices = [];
    throw error;
  });
  refused = false;
  const [track] = stream.getVideoTracks();
  const video = makeVideo();
  video.muted = true;
  video.srcObject = stream;
  const close = (): void => {
    for (const each of stream.getTracks()) each.stop();
    video.srcObject = null;
  };
  // No screen's clock is at hand, and a manual one would never end the wait.
  const watchdog = setTimeout(close, FIRST_FRAME_WAIT);
  try {
    await Promise.all([untilEvent(video, 'loadeddata'), video.play(), survey()]);
    const image = UIImage.fromSource(video);
    const hasFlash = 'torch' in (track.getCapabilities?.() ?? {});
    const { ImageCapture } = globalThis as { ImageCapture?: new (track: MediaStreamTrack) => Capture };
    track.onended = () => request.fail(new DOMException('The camera has been disconnected', 'NotReadableError'));
    return {
      image,
      hasFlash,
      async takePicture(flash) {
        if (!hasFlash || flash === 'off' || !ImageCapture) return stillOf(video, video.videoWidth, video.videoHeight);
        return new ImageCapture(track).takePhoto({ fillLightMode: flash === 'on' ? 'flash' : 'auto' }).then(
          (file) => UIImage.load(file),
          () => stillOf(video, video.videoWidth, video.videoHeight),
        );
      },
      setTorch(torch) {
        const constraints = { ...track.getConstraints(), advanced: [{ torch } as MediaTrackConstraintSet] };
        if (hasFlash) track.applyConstraints(constraints).catch(() => {});
      },
      record: () => record(stream),
      close,
    };
  } catch (cause) {
    close();
    throw new Error('The camera gives no picture', { cause });
  } finally {
    clearTimeout(watchdog);
  }
}

export function webCamera(): Part<'camera'> {
  if (!navigator.mediaDevices) return null;
  if (!watching) watch();
  return { devices: refused ? [] : devices, records: typeof MediaRecorder !== 'undefined', open };
}
