import { setErrorHandler, UIButton, UINavigationController, UIView, UIViewController, UIWindow } from 'quadkit';
import { UINib, UIStoryboard } from 'quadkit/nib';
import { SAMPLE } from '../shared/storyboard.js';
import { add, colors, label, rect } from '../shared/theme.js';

const BAR = 48;
const NOTES_WIDTH = 280;
const IMAGE = /(@\dx)?\.(png|jpe?g|gif|webp|svg)$/i;

/** A file's scenes, each as a name and a way to make its controller. */
async function read(source, name, pictures) {
  const images = (key) => pictures.find((file) => file.name.replace(IMAGE, '') === key.replace(IMAGE, ''));
  const options = { name, images, preview: true, onWarning() {} };
  if (/\.storyboard$/i.test(name)) {
    const file = await UIStoryboard.load(source, options);
    return {
      file,
      scenes: file.sceneIdentifiers.map((id) => [id, () => file.instantiateViewControllerWithIdentifier(id)]),
    };
  }
  const file = await UINib.load(source, options);
  const shown = file
    .instantiate()
    .filter(
      (object) => object instanceof UIViewController || (object instanceof UIView && !(object instanceof UIWindow)),
    );
  const controllers = shown.map((view) =>
    view instanceof UIView ? Object.assign(new UIViewController(), { view }) : view,
  );
  return { file, scenes: controllers.map((controller, index) => [`view ${index + 1}`, () => controller]) };
}

/** What goes wrong during an action, such as constraints that conflict. */
function problemsOf(action) {
  const problems = [];
  setErrorHandler((error) => problems.push(error.message));
  try {
    action();
  } catch (error) {
    problems.push(error.message);
  }
  setErrorHandler(null);
  return problems;
}

class Viewer extends UIViewController {
  #opened = null;
  #index = 0;
  // In a window of its own, a scene has the size class of its device, and presents within it.
  device = new UIWindow({ screen: null, backgroundColor: 'white', clipsToBounds: true, layer: { cornerRadius: 12 } });

  viewDidLoad() {
    const { view } = this;
    view.backgroundColor = colors.night;
    this.notes = label(view, rect(0, 0, 0, 0), '', {
      size: 12,
      weight: 400,
      numberOfLines: 0,
      textColor: colors.muted,
    });
    this.buttons = [
      ['Open a file…', () => this.choose()],
      ['Next scene', () => this.show(this.#index + 1)],
    ].map(([title, action], at) => {
      const button = add(
        view,
        new UIButton({ buttonType: 'system', tintColor: colors.sky, frame: rect(8 + 130 * at, 4, 130, 40) }),
      );
      button.setTitle(title);
      button.addTarget(action, ['touchUpInside']);
      return button;
    });
  }

  viewDidLayoutSubviews() {
    const { width, height } = this.view.bounds;
    const wide = width > 2 * NOTES_WIDTH;
    const room = wide
      ? rect(16, BAR, width - NOTES_WIDTH - 48, height - BAR - 16)
      : rect(16, BAR, width - 32, height - BAR - 100);
    const size = this.#opened?.file.designSize ?? { width: 320, height: 480 };
    const scale = Math.max(0.05, Math.min(1, room.width / size.width, room.height / size.height));
    this.device.bounds = { x: 0, y: 0, ...size };
    this.device.center = { x: room.x + room.width / 2, y: room.y + room.height / 2 };
    this.device.transform = { a: scale, b: 0, c: 0, d: scale, tx: 0, ty: 0 };
    const area = wide
      ? rect(width - NOTES_WIDTH - 16, BAR, NOTES_WIDTH, height - BAR - 16)
      : rect(16, height - 92, width - 32, 84);
    this.notes.frame = { ...area, height: Math.min(area.height, this.notes.sizeThatFits(area).height) };
  }

  say(text, color = colors.muted) {
    Object.assign(this.notes, { text, textColor: color });
    this.view.setNeedsLayout();
  }

  choose() {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
    input.onchange = () => this.openFiles([...input.files]);
    input.click();
  }

  openFiles(files) {
    // A file of any other kind is opened too, to say what it is.
    const file =
      files.find(({ name }) => /\.(xib|storyboard)$/i.test(name)) ?? files.find(({ name }) => !IMAGE.test(name));
    if (file)
      return this.open(
        file,
        file.name,
        files.filter(({ name }) => IMAGE.test(name)),
      );
    this.say('Drop a .xib or .storyboard file, together with its images.', colors.coral);
  }

  async open(source, name, pictures = []) {
    try {
      this.#opened = { name, ...(await read(source, name, pictures)) };
      this.show(0);
    } catch (error) {
      this.say(error.message, colors.coral);
    }
  }

  show(index) {
    const { name, file, scenes } = this.#opened;
    this.device.rootViewController = null;
    this.view.setNeedsLayout();
    this.view.layoutIfNeeded();
    this.buttons[1].enabled = scenes.length > 1;
    if (scenes.length === 0) return this.say(`${name} has no scene or view to show.`, colors.coral);
    this.#index = index % scenes.length;
    const [title, make] = scenes[this.#index];
    const problems = problemsOf(() => this.mount(make()));
    const warnings = file.warnings.map(({ line, message }) => `Line ${line}: ${message}`);
    const heading = `${name}: ${title} (${this.#index + 1} of ${scenes.length})`;
    this.say([heading, ...problems, ...warnings].slice(0, 40).join('\n\n'));
  }

  mount(scene) {
    // A scene of a storyboard may push others, so it needs a navigation controller.
    const wraps = scene.storyboard && !('viewControllers' in scene) && scene.navigationItem.title;
    const root = wraps ? new UINavigationController({ rootViewController: scene }) : scene;
    if (wraps) root.navigationBar.translucent = true;
    this.device.rootViewController = root;
    this.device.makeKeyAndVisible();
    this.device.layoutIfNeeded();
  }
}

export default async function interfaceBuilder(screen) {
  const viewer = new Viewer();
  new UIWindow({ screen, rootViewController: viewer }).makeKeyAndVisible();
  Object.assign(viewer.device, { screen, windowLevel: 1 });
  await viewer.open(SAMPLE, 'Trail.storyboard');
  // The listeners go with the canvas.
  const canvas = globalThis.document?.querySelector('#stage canvas');
  canvas?.addEventListener('dragover', (event) => event.preventDefault());
  canvas?.addEventListener('drop', (event) => {
    event.preventDefault();
    viewer.openFiles([...event.dataTransfer.files]);
  });
  return viewer;
}
