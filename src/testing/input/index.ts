export { keyboard, type KeyboardDriver, type PressOptions } from './keyboard.js';
export { touch, type DragOptions, type PinchOptions, type TapOptions, type TouchDriver } from './touch.js';
