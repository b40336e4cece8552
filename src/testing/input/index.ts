export { touch, type DragOptions, type PinchOptions, type TapOptions, type TouchDriver } from './touch.js';
