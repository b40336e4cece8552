import { readFile, stat, writeFile } from 'node:fs/promises';
import type { Canvas } from '@napi-rs/canvas';
import { fetchBytes } from '../../platform/fetch.js';
import { undecodable, type Pixels, type Platform } from '../../platform/platform.js';
import { loadCanvas } from './canvas-module.js';
import { nodeFonts } from './fonts.js';

function createContext2D(width: number, height: number): CanvasRenderingContext2D {
  // Makes the generic font families mean the bundled font, on any machine.
  nodeFonts.systemFamilies();
  return loadCanvas().createCanvas(width, height).getContext('2d') as unknown as CanvasRenderingContext2D;
}

async function read(location: string | URL): Promise<Uint8Array> {
  const text = String(location);
  if (/^(https?|data|blob):/i.test(text)) return fetchBytes(text);
  const path = /^file:/i.test(text) ? new URL(text) : text;
  // A device or a pipe may never end.
  if (!(await stat(path)).isFile()) throw new Error('it is not a file');
  return readFile(path);
}

async function decode(bytes: Uint8Array, type: string, width: number, height: number): Promise<Pixels> {
  const { createCanvas, loadImage } = loadCanvas();
  if (type === 'image/svg+xml') nodeFonts.systemFamilies();
  const image = await loadImage(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)).catch(undecodable);
  const context = createCanvas(width, height).getContext('2d');
  context.drawImage(image, 0, 0, width, height);
  return { width, height, data: context.getImageData(0, 0, width, height).data };
}

async function encodeJPEG(context: CanvasRenderingContext2D, quality: number): Promise<Uint8Array> {
  return new Uint8Array(await (context.canvas as unknown as Canvas).encode('jpeg', Math.round(quality * 100)));
}

/** Drawing and decoding by Skia, and files from the disk. */
export const nodePlatform: Platform = {
  createContext2D,
  read,
  write: writeFile,
  decode,
  encodeJPEG,
  uploadsSources: false,
  displayScale: () => 1,
  fonts: nodeFonts,
};
