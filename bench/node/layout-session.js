// The process in which layouts are timed, so that its heap holds nothing else.
const { url } = JSON.parse(process.argv[2]);

process.on('message', async ({ options }) => {
  try {
    process.send({ value: (await import(url)).timeLayout(options) });
  } catch (error) {
    process.send({ error: String(error?.message ?? error) });
  }
});
process.on('disconnect', () => process.exit());
