export {
  UIApplicationStateRestorationBundleVersionKey,
  UIApplicationStateRestorationTimestampKey,
  type UIDataSourceModelAssociation,
  type UIStateRestorationOptions,
  type UIStateRestorationStore,
  type UIViewControllerRestoration,
} from '../restoration/types.js';
export { UIApplicationMain, type UIApplicationMainOptions } from './main.js';
export * from './notifications.js';
