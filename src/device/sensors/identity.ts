// What a browser's user-agent text says about its device.
import { part } from '../source.js';

/** `'phone'` for a phone, and `'pad'` for anything larger. */
export type UIUserInterfaceIdiom = 'phone' | 'pad';

const SYSTEMS = [
  ['iOS', /(?:iPhone|iPad|iPod).*? OS ([\d_]+)/],
  ['Android', /Android ?([\d.]*)/],
  ['ChromeOS', /CrOS \S+ ([\d.]+)/],
  ['Tizen', /Tizen ?([\d.]*)/],
  ['webOS', /Web[0O]S()/i],
  ['Windows', /Windows NT ([\d.]+)/],
  ['macOS', /Mac OS X ([\d_.]+)/],
  ['Linux', /Linux()/],
] as const;

// An iPad calls itself a Mac, but no Mac has a touch screen.
const webAgent = (): string =>
  navigator.userAgent.replace(/\(Macintosh[^)]*\)/, (mac) => (navigator.maxTouchPoints > 1 ? '(iPad; CPU OS _)' : mac));

const agent = (): string => part('userAgent', webAgent) ?? '';

export const idiom = (): UIUserInterfaceIdiom => (/iPhone|iPod|Android.*Mobile/.test(agent()) ? 'phone' : 'pad');

export function system(): { name: string; version: string } {
  const text = agent();
  for (const [name, pattern] of SYSTEMS) {
    const match = pattern.exec(text);
    if (match) return { name, version: match[1].split(/[_.]/).filter(Boolean).join('.') };
  }
  return { name: 'Unknown', version: '' };
}

export function model(): string {
  const text = agent();
  const apple = /iPhone|iPad|iPod/.exec(text);
  if (apple) return apple[0];
  if (/\bTV\b|SmartTV|Web0S/i.test(text)) return 'TV';
  if (text.includes('Android')) return idiom() === 'phone' ? 'Phone' : 'Tablet';
  return text ? 'Computer' : 'Unknown';
}
