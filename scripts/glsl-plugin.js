/** A rollup and vite plugin that imports a `.glsl` file as a string, without its comments and spare white space. */
export function glsl() {
  return {
    name: 'glsl',
    transform(source, id) {
      if (!id.endsWith('.glsl')) return null;
      return { code: `export default ${JSON.stringify(compactGLSL(source))};`, map: { mappings: '' } };
    },
  };
}

export function compactGLSL(source) {
  const lines = source.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '').split('\n');
  return lines
    .map((line) => line.trim())
    .map((line) =>
      line.startsWith('#') ? `\n${line}\n` : line.replace(/\s*([=,;(){}*/<>?:&|])\s*/g, '$1').replace(/\w$/, '$& '),
    )
    .join('')
    .replace(/\n+/g, '\n');
}
