// Lets Node import a scene as a bundler would. Node runs this file on a thread of its own.
import { existsSync, readFileSync } from 'node:fs';
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import type { MessagePort } from 'node:worker_threads';
import { readSource } from './source-text.js';

export interface LoadedModule {
  readonly url: string;
  /** As JavaScript, line for line. */
  readonly source: string;
}

const LIBRARY = new URL('..', import.meta.url).href;

let loaded: MessagePort;

const isUsers = (url: string): boolean =>
  url.startsWith('file:') && !url.startsWith(LIBRARY) && !url.includes('/node_modules/');

function errorAt(Kind: ErrorConstructor, message: string, url: string, line: number): Error {
  return Object.assign(new Kind(message), { stack: `${Kind.name}: ${message}\n    at ${url}:${line}` });
}

const lineOf = (text: string, index: number): number => text.slice(0, Math.max(0, index)).split('\n').length;

export const initialize: InitializeHook<MessagePort> = (port) => {
  loaded = port;
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL } = context;
  // The scene's views must be of the same copy of Quadkit as the screen, whether or not its project has one.
  if (/^quadkit(\/|$)/.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
  if (!parentURL || !isUsers(parentURL)) return next(specifier, context);
  if (/^\.\.?(\/|$)/.test(specifier)) {
    const endings = ['.ts', '.js', '/index.ts', '/index.js'].map((ending) => specifier + ending);
    const exact = /\.\w+$/.test(specifier) ? [specifier, specifier.replace(/\.(m?)js$/, '.$1ts')] : [];
    specifier = [...exact, ...endings].find((each) => existsSync(new URL(each, parentURL))) ?? specifier;
  }
  try {
    return await next(specifier, context);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    const text = readSource(new URL(parentURL));
    const index = Math.max(text.indexOf(`'${specifier}'`), text.indexOf(`"${specifier}"`));
    const missing = errorAt(Error, `cannot find the module '${specifier}'`, parentURL, lineOf(text, index));
    throw Object.assign(missing, { code: 'ERR_MODULE_NOT_FOUND' });
  }
};

/** Lines keep their numbers, and a source map gives the columns. */
async function stripTypes(text: string, url: string): Promise<string> {
  // sucrase would drop its contents without a word.
  const namespace = /^(export )?namespace [\w.]+ *\{/m.exec(text);
  if (namespace) {
    const message = 'a namespace is not supported: use a module, or for types alone, "declare namespace"';
    throw errorAt(SyntaxError as ErrorConstructor, message, url, lineOf(text, namespace.index));
  }
  const { transform } = await import('sucrase');
  try {
    const { code, sourceMap } = transform(text, {
      transforms: ['typescript'],
      disableESTransforms: true,
      filePath: url,
      sourceMapOptions: { compiledFilename: url },
    });
    const map = Buffer.from(JSON.stringify(sourceMap)).toString('base64');
    return `${code}\n//# source${'MappingURL'}=data:application/json;base64,${map}`;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    const cause = message.replace(`Error transforming ${url}: `, '').replace(/ \(\d+:\d+\)$/, '');
    throw errorAt(SyntaxError as ErrorConstructor, cause, url, loc?.line ?? 1);
  }
}

export const load: LoadHook = async (url, context, next) => {
  const ending = url.startsWith('file:')
    ? /\.(m?[jt]s|json)$/.exec(new URL(url).pathname.toLowerCase())?.[1]
    : undefined;
  if (!ending || !(ending.endsWith('ts') || isUsers(url))) return next(url, context);
  if (ending === 'json') {
    if (context.importAttributes?.type) return next(url, context);
    const json = JSON.stringify(readFileSync(new URL(url), 'utf8').replace(/^\uFEFF/, ''));
    return { format: 'module', source: `export default JSON.parse(${json});`, shortCircuit: true };
  }
  const text = readSource(new URL(url));
  // A scene may be a module even where no package.json says so.
  const isModule = ending !== 'js' || context.format === 'module' || /(^|;)\s*(import|export)\b\s*[\w{*'"]/m.test(text);
  if (!isModule) return next(url, context);
  const source = ending.endsWith('ts') ? await stripTypes(text, url) : text;
  loaded.postMessage({ url, source } satisfies LoadedModule);
  return { format: 'module', source, shortCircuit: true };
};
