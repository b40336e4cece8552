import type { UIViewController } from '../../controllers/view-controller.js';
import type { CGRect } from '../../geometry/types.js';
import type { UIView } from '../../views/view.js';
import type { UIDocumentInteractionController } from './interaction-controller.js';

/** Says where a preview goes, and hears what the user does with a document. */
export interface UIDocumentInteractionControllerDelegate {
  /** The controller that presents the preview, or that pushes it if it is a navigation controller. A preview needs this. */
  documentInteractionControllerViewControllerForPreview?(controller: UIDocumentInteractionController): UIViewController;
  /** The view out of which a presented preview grows. With null, it only fades in. */
  documentInteractionControllerViewForPreview?(controller: UIDocumentInteractionController): UIView | null;
  /** The part of that view out of which it grows. By default, the whole. */
  documentInteractionControllerRectForPreview?(controller: UIDocumentInteractionController): CGRect;
  /** The preview is about to appear. */
  documentInteractionControllerWillBeginPreview?(controller: UIDocumentInteractionController): void;
  /** The preview has gone. */
  documentInteractionControllerDidEndPreview?(controller: UIDocumentInteractionController): void;
  /** The options menu is about to appear. */
  documentInteractionControllerWillPresentOptionsMenu?(controller: UIDocumentInteractionController): void;
  /** The options menu has gone. */
  documentInteractionControllerDidDismissOptionsMenu?(controller: UIDocumentInteractionController): void;
  /** The Open In menu is about to appear. */
  documentInteractionControllerWillPresentOpenInMenu?(controller: UIDocumentInteractionController): void;
  /** The Open In menu has gone. */
  documentInteractionControllerDidDismissOpenInMenu?(controller: UIDocumentInteractionController): void;
  /** The user has chosen to share or to download the document. A browser never names the app that gets it. */
  willBeginSendingToApplication?(controller: UIDocumentInteractionController, application: 'share' | 'download'): void;
  /** The document has been handed over. This does not come if the user backs out of sharing. */
  didEndSendingToApplication?(controller: UIDocumentInteractionController, application: 'share' | 'download'): void;
  /** Whether the options menu offers Copy. */
  canPerformAction?(controller: UIDocumentInteractionController, action: 'copy'): boolean;
  /** The user has chosen Copy. */
  performAction?(controller: UIDocumentInteractionController, action: 'copy'): boolean | void;
  /** The document cannot be read, shown or sent. Without this method, the error goes to the error handler. */
  didFailWithError?(controller: UIDocumentInteractionController, error: Error): void;
}

/** Any of a document controller's writable properties. */
export interface UIDocumentInteractionControllerOptions {
  URL?: string | URL | null;
  name?: string | null;
  UTI?: string | null;
  delegate?: UIDocumentInteractionControllerDelegate | null;
}
