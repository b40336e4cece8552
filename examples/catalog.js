const page = (id, title, summary, load, more) => ({ id, title, summary, load, source: `pages/${id}.js`, ...more });

/** The gallery's pages, by section. `load()` gives a module whose default export takes a screen. */
export const sections = {
  Start: [
    page(
      'welcome',
      'Welcome',
      'Perspective, shadows, frosted glass, particles and 1,700 animations, each declared once and run by the compositor.',
      () => import('./pages/welcome.js'),
    ),
    page(
      'swarm',
      '20,000 views',
      'Each dot is a UIView. Script says where they go, and the compositor takes them there.',
      () => import('./pages/swarm.js'),
    ),
    page(
      'kiosk',
      'Ember, a kiosk',
      'View controllers, the on-screen keyboard and an order board on a second screen. Reload it in the middle of an order.',
      () => import('./kiosk/kiosk.js'),
      { source: 'kiosk/kiosk.js', takesKeys: true, secondScreen: 'Order board' },
    ),
    page(
      'game',
      'Updraft, a game',
      'Sprite sheets, particles and menus. Steer with a finger, the mouse, the arrow keys or a gamepad; Escape pauses.',
      () => import('./game/game.js'),
      { source: 'game/game.js', takesKeys: true },
    ),
  ],
  Views: [
    page(
      'content-modes',
      'Content modes',
      'All thirteen ways to fit contents to bounds that change. The shader does it, so nothing is uploaded.',
      () => import('./pages/content-modes.js'),
    ),
    page(
      'stretching',
      'Stretching',
      'Three small images, scaled whole and then with corners that keep their size.',
      () => import('./pages/stretching.js'),
    ),
    page(
      'autoresizing',
      'Autoresizing',
      'Only the outer view is resized. Its subviews follow their masks, in the same animation.',
      () => import('./pages/autoresizing.js'),
    ),
    page(
      'layout',
      'Auto Layout',
      'Constraints and stack views place every view here. Each change is animated by layoutIfNeeded in a block.',
      () => import('./pages/layout.js'),
    ),
    page(
      'animation',
      'Curves and springs',
      'UIView.animate with eight timings. Each plot is that same animation, stopped at fifty moments.',
      () => import('./pages/animation.js'),
    ),
    page(
      'transitions',
      'Transitions',
      'Flips, page curls and slides between a view’s old picture and its new one.',
      () => import('./pages/transitions.js'),
    ),
  ],
  Graphics: [
    page(
      'drawing',
      'Drawing',
      'drawRect draws with Canvas 2D and UIKit’s paths. The result is kept until you ask again.',
      () => import('./pages/drawing.js'),
    ),
    page(
      'text',
      'Text',
      'Labels wrap, truncate and shrink. Each word is drawn once, and reused from an atlas.',
      () => import('./pages/text.js'),
    ),
    page(
      'images',
      'Images',
      'From a file, from bytes or from drawing; then filtered, cropped, tinted and played.',
      () => import('./pages/images.js'),
    ),
  ],
  Layers: [
    page(
      'effects',
      'Effects',
      'Corners, borders, shadows, masks, blur and blend modes, all while they move.',
      () => import('./pages/effects.js'),
    ),
    page(
      'gradients',
      'Gradients',
      'CAGradientLayer is drawn by the shader, so its colours and points animate freely.',
      () => import('./pages/gradients.js'),
    ),
    page(
      'shapes',
      'Shapes and tiles',
      'Paths that stroke and morph, and a tiled layer a million points wide.',
      () => import('./pages/shapes.js'),
    ),
    page(
      'particles',
      'Particles',
      'A particle is written to the GPU once. The vertex shader does the rest.',
      () => import('./pages/particles.js'),
    ),
    page(
      'three-d',
      '3D',
      'Flat layers, placed in space with CATransform3D and seen in perspective.',
      () => import('./pages/three-d.js'),
    ),
    page(
      'core-animation',
      'Core Animation',
      'Keyframes, groups, springs, layer time and implicit animation.',
      () => import('./pages/core-animation.js'),
    ),
  ],
  Input: [
    page(
      'gestures',
      'Touch and gestures',
      'UIKit’s recognisers and raw touches, from fingers, a pen or the mouse.',
      () => import('./pages/gestures.js'),
    ),
    page(
      'scrolling',
      'Scrolling',
      'Drag, fling or use the wheel. The deceleration and the bounce are UIKit’s.',
      () => import('./pages/scrolling.js'),
    ),
    page(
      'focus',
      'Keys and focus',
      'Move with the arrow keys, Tab, a remote or a gamepad, and choose with Enter. The shelves scroll to keep up.',
      () => import('./pages/focus.js'),
      { takesKeys: true },
    ),
  ],
  Interface: [
    page(
      'controls',
      'Controls',
      'Buttons, values, bars and alerts in one theme. Two properties of the window restyle them all.',
      () => import('./pages/controls.js'),
    ),
    page('table', 'Tables', 'A million rows, an index, and a list to edit.', () => import('./pages/table.js')),
    page(
      'containers',
      'Containers',
      'Tabs with More, a split view, stacks, a search and a popover. Swipe from the left edge to go back.',
      () => import('./pages/containers.js'),
    ),
    page(
      'interface-builder',
      'Interface Builder',
      'Drop a .xib or .storyboard file from Xcode here, with its images if you like. It stays on your machine.',
      () => import('./pages/interface-builder.js'),
    ),
    page(
      'device',
      'Camera and sensors',
      'Take or choose a picture or a movie, crop or trim it, and preview it. Tilt a phone to move the bubble.',
      () => import('./pages/device.js'),
    ),
  ],
};

export const pages = Object.values(sections).flat();
