// The layers pulled apart in depth. The projection is parallel, so every card is an affine picture on a 2D canvas.
import type { CALayer } from '../layers/layer.js';
import type { UIScreen } from '../views/screen.js';
import { element, prepareCanvas, setText, tracePolygon } from './dom.js';
import { shown } from './layers.js';
import { collectPlanes, MAX_PLANES, PlanePainter, type Plane } from './planes.js';
import { COLORS } from './style.js';

const HINT = 'Drag to turn · scroll to zoom · click to select';

/** The cards are never seen edge on, or from behind. In radians. */
const MAX_TURN = 1.4;

/** A press that moves less than this many pixels is a click. */
const SLOP = 4;

const limit = (value: number, most: number): number => Math.max(-most, Math.min(most, value));

export class ExplodedView {
  readonly element: HTMLElement;
  readonly #canvas = element('canvas', { role: 'img', 'aria-label': 'The layers in 3D' });
  readonly #note = element('span', {}, HINT);
  readonly #spacing = element('input', { type: 'range', min: '0', max: '100', value: '45' });
  readonly #painter = new PlanePainter();
  #planes: Plane[] = [];
  /** Where each plane was last drawn. */
  #outlines: number[][] = [];
  #yaw = 0.7;
  #pitch = 0.3;
  #zoom = 1;

  constructor(
    private readonly screen: UIScreen,
    client: { select(layer: CALayer | null): void; setNeedsPaint(): void },
  ) {
    const canvas = this.#canvas;
    const controls = element('div', { class: 'controls' }, element('label', {}, 'Spacing', this.#spacing), this.#note);
    this.element = element('div', { class: 'exploded' }, canvas, controls);
    let press: { x: number; y: number; yaw: number; pitch: number; moved: boolean } | null = null;
    canvas.addEventListener('pointerdown', ({ pointerId, clientX: x, clientY: y }) => {
      canvas.setPointerCapture(pointerId);
      press = { x, y, yaw: this.#yaw, pitch: this.#pitch, moved: false };
    });
    canvas.addEventListener('pointermove', ({ clientX: x, clientY: y }) => {
      if (!press || !(press.moved ||= Math.hypot(x - press.x, y - press.y) > SLOP)) return;
      this.#yaw = limit(press.yaw + (x - press.x) / 200, MAX_TURN);
      this.#pitch = limit(press.pitch + (y - press.y) / 200, MAX_TURN);
      client.setNeedsPaint();
    });
    canvas.addEventListener('pointerup', ({ offsetX, offsetY }) => {
      if (press && !press.moved) client.select(this.#layerAt(offsetX, offsetY));
    });
    canvas.addEventListener('lostpointercapture', () => (press = null));
    const zoom = (event: WheelEvent): void => {
      event.preventDefault();
      this.#zoom = Math.exp(limit(Math.log(this.#zoom) - event.deltaY / 500, 2.5));
      client.setNeedsPaint();
    };
    canvas.addEventListener('wheel', zoom, { passive: false });
    this.#spacing.addEventListener('input', () => client.setNeedsPaint());
  }

  /** Reads the tree again. */
  refresh(): void {
    const { width, height } = this.screen.bounds;
    const { planes, cut } = collectPlanes(this.screen.$root, width, height);
    this.#planes = planes;
    setText(this.#note, cut ? `Only the first ${MAX_PLANES.toLocaleString('en')} visible layers are shown` : HINT);
  }

  paint(selected: CALayer | null, hovered: CALayer | null): void {
    const context = prepareCanvas(this.#canvas);
    const project = this.#projection();
    this.#outlines = this.#planes.map(({ corners, depth }) =>
      [0, 2, 4, 6].flatMap((i) => project(corners[i], corners[i + 1], depth)),
    );
    this.#planes.forEach(({ layer, opacity }, i) => {
      const outline = this.#outlines[i];
      const [x, y, rightX, rightY, , , downX, downY] = outline;
      const look = shown(layer);
      const { $width: width, $height: height } = look;
      context.save();
      context.transform((rightX - x) / width, (rightY - y) / width, (downX - x) / height, (downY - y) / height, x, y);
      context.globalAlpha = opacity;
      try {
        this.#painter.paint(context, look);
      } catch (error) {
        // A source that has been closed, or has no size, leaves its card blank.
        if (!(error instanceof DOMException)) throw error;
      }
      context.restore();
      tracePolygon(context, outline);
      const marked = layer === selected || layer === hovered;
      context.lineWidth = layer === selected ? 2 : 0.75;
      context.strokeStyle = marked ? COLORS.accent : '#8b93a799';
      context.fillStyle = `${COLORS.accent}40`;
      if (marked) context.fill();
      context.stroke();
    });
  }

  /** From a point of the screen and a depth to the canvas, such that the whole stack fits at a zoom of 1. */
  #projection(): (x: number, y: number, depth: number) => number[] {
    const { width, height } = this.screen.bounds;
    const { clientWidth, clientHeight } = this.#canvas;
    const deepest = this.#planes.at(-1)?.depth ?? 0;
    const gap = ((this.#spacing.valueAsNumber / 100) * 1.6 * Math.max(width, height)) / Math.max(4, deepest);
    const [cosYaw, sinYaw] = [Math.cos(this.#yaw), Math.sin(this.#yaw)];
    const [cosPitch, sinPitch] = [Math.cos(this.#pitch), Math.sin(this.#pitch)];
    const across = width * cosYaw + deepest * gap * Math.abs(sinYaw);
    const down = height * cosPitch + (deepest * gap * cosYaw + width * Math.abs(sinYaw)) * Math.abs(sinPitch);
    const scale = this.#zoom * 0.86 * Math.min(clientWidth / across, clientHeight / down);
    return (screenX, screenY, depth) => {
      const [x, y, z] = [screenX - width / 2, screenY - height / 2, (depth - deepest / 2) * gap];
      return [
        clientWidth / 2 + scale * (x * cosYaw + z * sinYaw),
        clientHeight / 2 + scale * (y * cosPitch + (z * cosYaw - x * sinYaw) * sinPitch),
      ];
    };
  }

  #layerAt(x: number, y: number): CALayer | null {
    const context = this.#canvas.getContext('2d') as CanvasRenderingContext2D;
    const index = this.#outlines.findLastIndex((outline) => {
      tracePolygon(context, outline);
      return context.isPointInPath(x * devicePixelRatio, y * devicePixelRatio);
    });
    return this.#planes[index]?.layer ?? null;
  }
}
