import type { UIControlOptions } from '../control/control.js';
import type { NSRange } from '../keyboard/protocols.js';
import type { UIImage } from '../../graphics/image.js';
import type { UIView } from '../../views/view.js';
import type { UITextEntryOptions } from './text-entry.js';

export const BORDER_STYLES = ['none', 'line', 'bezel', 'roundedRect'] as const;
export const VIEW_MODES = ['never', 'whileEditing', 'unlessEditing', 'always'] as const;

/** What is drawn around a field. */
export type UITextBorderStyle = (typeof BORDER_STYLES)[number];
/** When a view within a field shows. */
export type UITextFieldViewMode = (typeof VIEW_MODES)[number];

/** Posted with a field whose editing has begun. */
export const UITextFieldTextDidBeginEditingNotification = 'UITextFieldTextDidBeginEditingNotification';
/** Posted with a field whose text has been edited. Setting `text` does not post it. */
export const UITextFieldTextDidChangeNotification = 'UITextFieldTextDidChangeNotification';
/** Posted with a field whose editing has ended. */
export const UITextFieldTextDidEndEditingNotification = 'UITextFieldTextDidEndEditingNotification';

/** Any answer but false is a yes. */
export interface FieldDelegate<Field> {
  textFieldShouldBeginEditing?(textField: Field): boolean | undefined;
  textFieldDidBeginEditing?(textField: Field): void;
  textFieldShouldEndEditing?(textField: Field): boolean | undefined;
  textFieldDidEndEditing?(textField: Field): void;
  /** Asked before the user changes the text. Composed text is asked about once, when it is committed. */
  shouldChangeCharactersInRange?(textField: Field, range: NSRange, string: string): boolean | undefined;
  textFieldShouldClear?(textField: Field): boolean | undefined;
  textFieldShouldReturn?(textField: Field): boolean | undefined;
}

export interface FieldOptions<Field> extends UIControlOptions, UITextEntryOptions {
  text?: string | null;
  placeholder?: string | null;
  delegate?: FieldDelegate<Field> | null;
  borderStyle?: UITextBorderStyle;
  background?: UIImage | null;
  disabledBackground?: UIImage | null;
  clearButtonMode?: UITextFieldViewMode;
  clearsOnBeginEditing?: boolean;
  leftView?: UIView | null;
  leftViewMode?: UITextFieldViewMode;
  rightView?: UIView | null;
  rightViewMode?: UITextFieldViewMode;
  adjustsFontSizeToFitWidth?: boolean;
  minimumFontSize?: number;
}
