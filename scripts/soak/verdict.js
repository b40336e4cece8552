// Judges the record of a soak.

/** The measures that must stay flat, with their names in a report. */
export const MEASURES = {
  heap: 'heap',
  buffers: 'array buffers',
  textureBytes: 'texture bytes',
  glObjects: 'GL objects',
  nodes: 'DOM nodes',
  listeners: 'listeners',
};

/** The share of the days in which caches fill. */
const WARM_UP = 1 / 3;
const TOLERANCE = 0.05;

/** For each measure, its highest reading in the warm-up, its highest after, and whether that counts as flat. */
export function trends(record) {
  const split = Math.ceil(record.length * WARM_UP);
  return Object.entries(MEASURES).map(([key, title]) => {
    const [warm, later] = [record.slice(0, split), record.slice(split)].map((days) =>
      Math.max(...days.map((day) => day[key])),
    );
    return { title, warm, later, flat: later <= warm * (1 + TOLERANCE) };
  });
}

/** All that is wrong, in words. */
export function failures({ record, faults, wrongChannels }) {
  const { thrown, heard } = record.at(-1);
  return [
    ...trends(record).flatMap(({ title, warm, later, flat }) => (flat ? [] : `${title} grew from ${warm} to ${later}`)),
    ...new Set(faults),
    ...(heard === thrown ? [] : [`${thrown} errors were thrown, and the handler heard of ${heard}`]),
    ...(wrongChannels === 0 ? [] : [`${wrongChannels} channels of the last frame differ from a fresh redraw`]),
  ];
}
