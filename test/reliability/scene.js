// A small scene with one of everything that the GPU holds, for pages of the reliability tests.
import { openScreenPage } from '../hosts/browser-tools.js';

/** With a software GPU, showing the page through GL costs a quarter of these tests' time. WebGL is not affected. */
const FLAGS = ['--disable-gpu-compositing'];

function installScene({ quadkit, state, createScreen }) {
  const { CAEmitterCell, CAEmitterLayer, CAGradientLayer, CALayer, UIImage, UIImageView, UILabel, UIView } = quadkit;
  const rect = (x, y, width, height) => ({ x, y, width, height });
  state.reports = [];
  quadkit.setErrorHandler((error) => state.reports.push(error.message));
  state.plain = (side, rgba) =>
    UIImage.fromPixels({ width: side, height: side, data: new Uint8Array(side * side * 4).map((_, i) => rgba[i % 4]) });

  class Drawn extends UIView {
    color = 'green';
    drawRect(_, context) {
      context.fillStyle = this.color;
      context.fillRect(2, 2, 10, 10);
    }
  }

  state.build = async (options) => {
    const screen = await createScreen({ clock: 'manual', ...options });
    const window = new quadkit.UIWindow({ screen, backgroundColor: 'white', hidden: false });
    const add = (view, parent = window) => (parent.addSubview(view), view);
    const source = Object.assign(document.createElement('canvas'), { width: 10, height: 10 });
    source.getContext('2d').fillRect(2, 2, 6, 6);
    const group = add(new UIView({ frame: rect(0, 20, 60, 40), alpha: 0.7 }));
    group.layer.shouldRasterize = true;
    const label = add(new UILabel({ text: 'Kept', frame: rect(0, 0, 60, 20) }), group);
    const picture = add(
      new UIImageView({ image: state.plain(4, [0, 0, 200, 128]), frame: rect(0, 20, 20, 20) }),
      group,
    );
    add(new UIImageView({ image: UIImage.fromSource(source), frame: rect(20, 20, 20, 20) }), group);
    const drawn = add(new Drawn({ frame: rect(60, 20, 20, 20) }));
    drawn.layer.shadowOpacity = 0.9;
    const gradient = new CAGradientLayer({ frame: rect(0, 60, 40, 40), colors: ['red', 'blue'] });
    gradient.mask = new CALayer({ frame: rect(4, 4, 30, 30), backgroundColor: 'black', cornerRadius: 9 });
    window.layer.addSublayer(gradient);
    const spark = new CAEmitterCell({
      contents: state.plain(2, [0, 0, 0, 255]),
      birthRate: 10,
      lifetime: 1,
      velocity: 20,
    });
    window.layer.addSublayer(new CAEmitterLayer({ emitterPosition: { x: 50, y: 90 }, emitterCells: [spark] }));
    const box = add(new UIView({ frame: rect(0, 0, 16, 16), backgroundColor: 'red' }));
    const card = add(new UIView({ frame: rect(70, 60, 24, 24), backgroundColor: 'teal' }));
    await screen.advance(0);
    return { screen, window, label, picture, drawn, box, card };
  };
  state.buildTwin = () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 100, height: 100 });
    return state.build({ canvas: document.body.appendChild(canvas), compositor: 'main' });
  };
  state.digest = async ({ screen }) =>
    (await screen.snapshot()).data.reduce((sum, byte) => (Math.imul(sum, 31) + byte) | 0, 0);

  /** Runs the page's timers of a second, by which it waits for a context or a worker, in this many milliseconds. */
  const { setTimeout } = globalThis;
  state.hurry = (milliseconds) => {
    globalThis.setTimeout = (callback, delay) => setTimeout(callback, delay === 1000 ? milliseconds : delay);
  };
}

export async function openScenePage(options) {
  const page = await openScreenPage({ flags: FLAGS, ...options });
  await page.run(installScene);
  return page;
}
