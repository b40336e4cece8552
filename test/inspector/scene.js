// A small interface with one of everything that the overlays tell apart. It is served to the page as a module.
import { CAGradientLayer, CGAffineTransform, UIImage, UIImageView, UILabel, UIView, UIWindow } from 'quadkit';

export { showInspector } from 'quadkit/inspector';

export const rect = (x, y, width, height) => ({ x, y, width, height });

export function add(parent, { layer, ...options }, Kind = UIView) {
  const view = new Kind(options);
  Object.assign(view.layer, layer);
  parent.addSubview(view);
  return view;
}

export function windowOn(screen, backgroundColor = 'white') {
  const window = new UIWindow({ screen, backgroundColor });
  window.makeKeyAndVisible();
  return window;
}

export const image = (width, height, level) =>
  UIImage.fromPixels({ width, height, data: new Uint8Array(width * height * 4).fill(level) });

export function build(screen) {
  const window = windowOn(screen, '#f2f3f7');
  const banner = add(window, { frame: rect(0, 0, 480, 150) });
  const sky = new CAGradientLayer({ frame: banner.bounds, colors: ['#5b5bf0', '#c052d8'] });
  banner.layer.addSublayer(sky);
  add(banner, { frame: rect(24, 40, 300, 32), text: 'Departures', textColor: 'white' }, UILabel);
  const cards = ['Lisbon', 'Reykjavík', 'Kyoto'].map((text, i) => {
    const layer = { cornerRadius: 14, shadowOpacity: 0.15, shadowOffset: { width: 0, height: 3 } };
    const card = add(window, { frame: rect(24, 174 + i * 96, 432, 80), backgroundColor: 'white', layer });
    const backgroundColor = ['#ff9f0a', '#32ade6', '#ff375f'][i];
    const badge = add(card, { frame: rect(16, 16, 48, 48), backgroundColor, layer: { cornerRadius: 24 } });
    return { card, badge, label: add(card, { frame: rect(80, 28, 240, 24), text }, UILabel) };
  });
  const group = add(window, { frame: rect(24, 480, 160, 100), backgroundColor: '#30b060', alpha: 0.6 });
  const member = add(group, { frame: rect(20, 20, 80, 60), backgroundColor: '#114422' });
  const photo = add(window, { frame: rect(210, 480, 110, 100), image: image(8, 4, 160) }, UIImageView);
  photo.contentMode = 'scaleAspectFit';
  const tile = add(window, { frame: rect(360, 495, 70, 70), backgroundColor: '#5b5bf0' });
  tile.transform = CGAffineTransform.rotation(0.4);
  return { window, cards, group, member, photo, tile };
}
