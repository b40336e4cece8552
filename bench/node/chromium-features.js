/** Chromium heeds only the last `--disable-features`, so this repeats what matters of Playwright's. */
export const FEATURES_OFF = [
  ...['DestroyProfileOnBrowserClose', 'HttpsUpgrades', 'MediaRouter', 'PaintHolding', 'ThirdPartyStoragePartitioning'],
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'OptimizationHints', 'NetworkTimeServiceQuerying', 'PreconnectToSearch'],
  // Each window would load the address bar's pop-ups, at over a second of CPU.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'AimEnabled', 'LensOverlay', 'PreloadTopChromeWebUI'],
];
