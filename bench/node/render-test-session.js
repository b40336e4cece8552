// The process that runs Quadkit's side of the render test, as a test runner's worker would.
const { url } = JSON.parse(process.argv[2]);

process.on('message', async ({ options }) => {
  try {
    const { renderTest } = await import(url);
    const start = performance.now();
    await renderTest(options);
    process.send({ value: performance.now() - start });
  } catch (error) {
    process.send({ error: String(error?.message ?? error) });
  }
});
process.on('disconnect', () => process.exit());
