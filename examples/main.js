// The page around the gallery: navigation, switches, source and counters. Each page gets a canvas and a screen of its own.
import { createScreen, UIScreen } from 'quadkit';
import { pages, sections } from './catalog.js';
import { element } from './shell/element.js';
import { loadFonts } from './shell/fonts.js';
import { showSource } from './shell/source.js';
import { watchStats } from './shell/stats.js';

const $ = (selector) => document.querySelector(selector);
const chosenPage = () => pages.find(({ id }) => location.hash === `#${id}`) ?? pages[0];
const fonts = loadFonts();
let closePage = null;

function describe(page) {
  document.title = `${page.title} · Quadkit`;
  $('h1').textContent = page.title;
  $('#summary').textContent = page.summary;
  for (const link of document.querySelectorAll('nav a')) link.ariaCurrent = link.hash === `#${page.id}` ? 'page' : null;
  $('nav [aria-current]').scrollIntoView({ block: 'nearest', inline: 'center' });
  updateSource();
}

function updateSource() {
  $('#source').hidden = !$('#show-source').checked;
  if (!$('#source').hidden) showSource($('#source'), chosenPage().source);
}

async function open(page) {
  const [module] = await Promise.all([page.load(), fonts]);
  closePage?.();
  const canvas = element('canvas', { ariaLabel: page.title });
  $('#stage').replaceChildren(canvas);
  const compositor = $('#worker').checked ? 'worker' : 'main';
  const screen = await createScreen({ canvas, compositor });
  const stopWatching = watchStats($('#stats'), screen);
  closePage = () => {
    closePage = null;
    stopWatching();
    for (const each of UIScreen.screens) each.dispose();
  };
  if (page.secondScreen) {
    const second = element('canvas', { className: 'second', ariaLabel: page.secondScreen, tabIndex: -1 });
    $('#stage').append(second);
    await createScreen({ canvas: second, compositor });
  }
  // For the browser's console, and for tests.
  globalThis.gallery = { screen, result: await module.default(screen) };
  canvas.dataset.page = page.id;
  if (page.takesKeys) canvas.focus();
}

function showFailure(error) {
  console.error(error);
  closePage?.();
  $('#stage').replaceChildren(element('p', { role: 'alert' }, error.message));
}

// Pages open one at a time, and one that was left before its turn is passed over.
let opening = Promise.resolve();
let visits = 0;
function navigate() {
  const [page, visit] = [chosenPage(), ++visits];
  describe(page);
  opening = opening.then(() => visit === visits && open(page)).catch(showFailure);
}

for (const [heading, list] of Object.entries(sections)) {
  $('nav').append(element('h2', {}, heading), ...list.map(({ id, title }) => element('a', { href: `#${id}` }, title)));
}

$('#worker').checked = new URLSearchParams(location.search).get('compositor') === 'worker';
$('#worker').onchange = () => {
  history.replaceState(
    null,
    '',
    location.pathname + ($('#worker').checked ? '?compositor=worker' : '') + location.hash,
  );
  navigate();
};
$('#block').onclick = () => {
  const end = performance.now() + 1000;
  while (performance.now() < end);
};
$('#show-source').onchange = updateSource;
addEventListener('hashchange', navigate);
navigate();
