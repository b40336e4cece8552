import { element } from './element.js';

const TOKENS = {
  comment: /\/\/.*|\/\*[^]*?\*\//,
  string: /'(?:\\.|[^'\\\n])*'|`[^`]*`/,
  keyword:
    /\b(?:async|await|class|const|default|else|export|extends|false|for|from|function|if|import|let|new|null|of|return|static|super|this|true)\b(?!:)/,
  type: /\b(?:UI|CA|CG)[A-Z][a-z0-9A-Z]+/,
  number: /\b\d[\d_.e]*/,
};
const ANY_TOKEN = new RegExp(
  Object.entries(TOKENS)
    .map(([kind, { source }]) => `(?<${kind}>${source})`)
    .join('|'),
  'g',
);

function highlight(text) {
  const pieces = [];
  let end = 0;
  for (const { 0: token, index, groups } of text.matchAll(ANY_TOKEN)) {
    const className = Object.keys(groups).find((kind) => groups[kind]);
    pieces.push(text.slice(end, index), element('span', { className }, token));
    end = index + token.length;
  }
  return [...pieces, text.slice(end)];
}

const read = (url) =>
  fetch(url)
    .then((response) => response.text())
    .catch((error) => `// Cannot load ${url}: ${error.message}`);

let latest;

/** Shows a module's source, with a tab for each module of the gallery that it imports. */
export async function showSource(panel, path) {
  const url = (latest = new URL(path, location.href));
  const text = await read(url);
  const imports = [...text.matchAll(/from '(\.[^']+)'/g)].map(([, relative]) => new URL(relative, url));
  const texts = [text, ...(await Promise.all(imports.map(read)))];
  if (latest !== url) return;

  const select = (chosen) => {
    tabs.forEach((tab, i) => (tab.ariaPressed = i === chosen));
    panel.querySelector('code').replaceChildren(...highlight(texts[chosen]));
    panel.querySelector('pre').scrollTo(0, 0);
  };
  const tabs = [url, ...imports].map(({ pathname }, i) =>
    element('button', { onclick: () => select(i) }, pathname.split('/').pop()),
  );
  panel.querySelector('#files').replaceChildren(...tabs);
  select(0);
}
