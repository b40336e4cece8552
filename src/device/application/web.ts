// The application's services, as a browser gives them.
import type { UIEventSubtype } from '../../views/input/event.js';
import type { Part } from '../source.js';

const ignore = (): void => {};

/** A page hears of one step of seeking, not of a key that is held. */
const COMMANDS: [MediaSessionAction, ...UIEventSubtype[]][] = [
  ['play', 'remoteControlPlay'],
  ['pause', 'remoteControlPause'],
  ['stop', 'remoteControlStop'],
  ['nexttrack', 'remoteControlNextTrack'],
  ['previoustrack', 'remoteControlPreviousTrack'],
  ['seekbackward', 'remoteControlBeginSeekingBackward', 'remoteControlEndSeekingBackward'],
  ['seekforward', 'remoteControlBeginSeekingForward', 'remoteControlEndSeekingForward'],
];

export function webRemoteControl(): Part<'remoteControl'> {
  if (!navigator.mediaSession) return null;
  const handle = (action: MediaSessionAction, handler: (() => void) | null): void => {
    try {
      navigator.mediaSession.setActionHandler(action, handler);
    } catch {
      // This browser has no such command.
    }
  };
  return (report) => {
    for (const [action, ...subtypes] of COMMANDS) handle(action, () => subtypes.forEach((each) => report(each)));
    return () => COMMANDS.forEach(([action]) => handle(action, null));
  };
}

export function webSetBadge(): Part<'setBadge'> {
  return 'setAppBadge' in navigator ? (number) => void navigator.setAppBadge(number).catch(ignore) : null;
}

export function webOpenURL(): Part<'openURL'> {
  return (url) => {
    if (!url.startsWith('http')) {
      // Another app takes the link, and the page stays.
      location.assign(url);
      return true;
    }
    // With `noopener` there is no telling whether the tab was blocked, so it is opened empty and then cut loose.
    const tab = open('', '_blank');
    if (!tab) return false;
    tab.opener = null;
    tab.location.replace(url);
    return true;
  };
}

export function webShowNotification(): Part<'showNotification'> {
  if (typeof Notification === 'undefined') return null;
  return (body, choose) => {
    if (Notification.permission !== 'granted') return false;
    try {
      const alert = new Notification(document.title || location.host, { body });
      alert.onclick = () => {
        focus();
        alert.close();
        choose();
      };
      return true;
    } catch {
      // Phones show alerts only for a service worker.
      return false;
    }
  };
}

/** Asks the user, once, whether the page may show alerts. */
export function askToNotify(): null {
  if (typeof Notification !== 'undefined' && Notification.permission === 'default') {
    void Notification.requestPermission().catch(ignore);
  }
  return null;
}
