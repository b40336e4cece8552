/** Whether a renderer's name is that of one that runs on the processor. */
export const isSoftware = (name) => /swiftshader|llvmpipe|softpipe|software|basic render/i.test(name);

/** What a reader must know about a run before trusting its figures. */
export function notesFor({ rendererName, engines }) {
  const notes = [];
  if (isSoftware(rendererName))
    notes.push('This is a software renderer. A GPU has other costs, so read the counts beside the times.');
  if (engines.some(({ name }) => name === 'dom')) {
    notes.push(
      "The DOM's frames include the browser's compositing and its wait for the display, which the others' do not.",
    );
  }
  return notes;
}
