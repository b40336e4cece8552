/** The body at a URL. For status 404, the error's `code` is `'ENOENT'`, as for a missing file. */
export async function fetchBytes(url: string | URL): Promise<Uint8Array> {
  const response = await fetch(url);
  if (response.ok) return new Uint8Array(await response.arrayBuffer());
  void response.body?.cancel();
  const error = new Error(`the server answered ${response.status} ${response.statusText}`.trim());
  throw Object.assign(error, { code: response.status === 404 ? 'ENOENT' : undefined });
}
