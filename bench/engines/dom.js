import { canvasFromPixels, FONT_FAMILY } from './shared.js';

/** Resolves after the browser's next style, layout and paint. */
function nextFrame() {
  const { port1, port2 } = (nextFrame.channel ??= new MessageChannel());
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    requestAnimationFrame(() => port2.postMessage(null));
  });
}

/**
 * Gives a function that resolves when the next frame is on the display. Element Timing reports just that, about a speck
 * of text that the frame holds. Without it, the page can only wait for its own part of the frame.
 */
function presentationWaiter(container, color) {
  if (!PerformanceObserver.supportedEntryTypes.includes('element')) return nextFrame;
  let presented = null;
  let speck = null;
  new PerformanceObserver(() => presented()).observe({ type: 'element' });
  return () =>
    new Promise((resolve) => {
      presented = resolve;
      speck?.remove();
      speck = container.appendChild(document.createElement('div'));
      speck.style.cssText = `position: absolute; left: 0; top: 0; visibility: visible; will-change: transform; font: 6px / 6px ${FONT_FAMILY}; color: ${color}`;
      speck.setAttribute('elementtiming', 'frame');
      speck.append('.');
    });
}

/** Positioned elements, moved by `translate`, with Web Animations for declared motion. */
export function createStage({ container, canvas, width, height, background }) {
  const animations = [];
  const add = (parent, style, tag = 'div') => {
    const element = document.createElement(tag);
    element.style.cssText = `position: absolute; box-sizing: border-box; ${style}`;
    return parent.appendChild(element);
  };
  const box = ({ x, y, width, height }) => `left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px;`;
  const animate = (element, keyframes, timing) => {
    const animation = element.animate(keyframes, { ...timing, iterations: Infinity });
    animation.pause();
    animations.push(animation);
  };
  canvas.remove();
  const root = add(
    container,
    `${box({ x: 0, y: 0, width, height })} visibility: visible; contain: strict; background: ${background}`,
  );
  const finish = presentationWaiter(container, background);

  return {
    root,
    async image(pixels) {
      const blob = await new Promise((resolve) => canvasFromPixels(pixels).toBlob(resolve));
      const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
      await image.decode();
      return image;
    },
    // A scrolling group gets a compositor layer. Thousands of sprites are faster without one each.
    group: (parent, { x, y, changes }) =>
      add(parent, `translate: ${x}px ${y}px; ${changes === 'move' ? 'will-change: translate' : ''}`),
    sprite(parent, { image, x, y }) {
      const { width, height, src } = image;
      const style = `${box({ x: -width / 2, y: -height / 2, width, height })} translate: ${x}px ${y}px`;
      return Object.assign(add(parent, style, 'img'), { src });
    },
    panel: (parent, spec) =>
      add(parent, `${box(spec)} border-image: url(${spec.image.src}) ${spec.inset} fill / ${spec.inset}px`),
    card(parent, spec) {
      const { color, radius, border, shadow } = spec;
      const shadows = `inset 0 0 0 ${border.width}px ${border.color}, 0 ${shadow.y}px ${shadow.blur}px rgba(0, 0, 0, ${shadow.opacity})`;
      return add(parent, `${box(spec)} background: ${color}; border-radius: ${radius}px; box-shadow: ${shadows}`);
    },
    label(parent, spec) {
      const font = `font: ${spec.size}px / ${spec.height}px ${FONT_FAMILY}; color: ${spec.color}; white-space: pre`;
      const label = add(parent, `${box(spec)} ${font}; contain: strict`);
      label.append(spec.text);
      return label;
    },
    move(element, x, y) {
      element.style.translate = `${x}px ${y}px`;
    },
    turn(element, angle) {
      element.style.rotate = `${angle}rad`;
    },
    resize(element, width, height) {
      element.style.width = `${width}px`;
      element.style.height = `${height}px`;
    },
    setText(element, text) {
      element.firstChild.data = text;
    },
    glide(element, { x, y, dx, dy, duration }) {
      animate(
        element,
        { translate: [`${x}px ${y}px`, `${x + dx}px ${y + dy}px`] },
        { duration: duration * 1000, direction: 'alternate' },
      );
    },
    spin: (element, { duration }) => animate(element, { rotate: ['0turn', '1turn'] }, { duration: duration * 1000 }),
    empty(parent) {
      if (parent === root) for (const animation of animations.splice(0)) animation.cancel();
      parent.replaceChildren();
    },
    draw() {},
    finish,
    async resume() {
      for (const animation of animations) animation.play();
      await finish();
    },
    async pause() {
      for (const animation of animations) animation.pause();
      await finish();
    },
    pixels(time) {
      for (const animation of animations) animation.currentTime = time * 1000;
      return null;
    },
  };
}
