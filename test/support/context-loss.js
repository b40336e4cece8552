// Runs in a page.

const extensions = new WeakMap();

/** Loses or restores a screen's context, and resolves once the screen knows. */
export async function setContextLost(screen, lost) {
  const { sink } = screen.$context;
  if (screen.compositor === 'worker') {
    const { link } = sink;
    const { didReport } = link;
    sink.setContextLost(lost);
    await new Promise((resolve) => (link.didReport = (event) => resolve(didReport(event))));
    link.didReport = didReport;
  } else {
    const canvas = screen.$canvas;
    // A lost context gives no extensions.
    if (lost) extensions.set(canvas, canvas.getContext('webgl2').getExtension('WEBGL_lose_context'));
    extensions.get(canvas)[lost ? 'loseContext' : 'restoreContext']();
    const type = lost ? 'webglcontextlost' : 'webglcontextrestored';
    await new Promise((resolve) => canvas.addEventListener(type, resolve, { once: true }));
  }
  await new Promise((resolve) => setTimeout(resolve));
}
