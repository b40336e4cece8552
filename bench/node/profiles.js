const TOP = 15;

/** esbuild heads each module of a bundle with its path, which tells the source of any line. */
export function sourceFinder(readScript) {
  const scripts = new Map();
  return ({ url, lineNumber }) => {
    if (!url) return '';
    if (!scripts.has(url)) scripts.set(url, readScript(url)?.split('\n') ?? []);
    const lines = scripts.get(url);
    for (let line = Math.min(lineNumber, lines.length - 1); line >= 0; line--) {
      const heading = /^\/\/ (\S+\.[cm]?[jt]s)$/.exec(lines[line]);
      if (heading) return heading[1].replace(/^.*node_modules\//, '');
    }
    return `${url.split('/').pop()}:${lineNumber + 1}`;
  };
}

/** Adds up amounts by function, largest first. */
function rank(samples, sourceOf) {
  const sites = new Map();
  for (const [callFrame, amount] of samples) {
    const key = `${callFrame.functionName} ${callFrame.url} ${callFrame.lineNumber}`;
    if (!sites.has(key)) sites.set(key, { callFrame, amount: 0 });
    sites.get(key).amount += amount;
  }
  return [...sites.values()]
    .filter(({ amount }) => amount > 0)
    .sort((a, b) => b.amount - a.amount)
    .slice(0, TOP)
    .map(({ callFrame, amount }) => ({
      name: callFrame.functionName || '(anonymous)',
      source: sourceOf(callFrame),
      amount,
    }));
}

/**
 * Takes a CPU profile of a turn, and gives the functions with the most self time per frame.
 *
 * @param send - Sends a command of the DevTools protocol.
 */
export async function profileTurn(send, turn, sourceOf) {
  await send('Profiler.enable');
  await send('Profiler.setSamplingInterval', { interval: 200 });
  await send('Profiler.start');
  const { finished } = await turn();
  const { profile } = await send('Profiler.stop');
  const frames = new Map(profile.nodes.map((node) => [node.id, node.callFrame]));
  const samples = profile.samples.map((id, i) => [frames.get(id), profile.timeDeltas[i + 1] ?? 0]);
  return rank(samples, sourceOf).map(({ amount, ...site }) => ({
    ...site,
    ms: Math.round(amount / finished.length) / 1000,
  }));
}

/** Samples everything that is allocated inside animation frames during `action`, garbage included. */
export async function sampleAllocations(send, action, sourceOf) {
  const garbageToo = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
  await send('HeapProfiler.startSampling', { samplingInterval: 8, ...garbageToo });
  await action();
  const { profile } = await send('HeapProfiler.stopSampling');
  const samples = [];
  const visit = (node) => {
    samples.push([node.callFrame, node.selfSize]);
    node.children.forEach(visit);
  };
  // What has no script at the foot of its stack is the protocol's own work, and `bench` only starts the frames.
  profile.head.children
    .filter(({ callFrame }) => callFrame.url && !/\bbench$/.test(callFrame.functionName))
    .forEach(visit);
  return {
    bytes: samples.reduce((sum, [, bytes]) => sum + bytes, 0),
    sites: rank(samples, sourceOf)
      .slice(0, 6)
      .map(({ amount, ...site }) => ({ ...site, bytes: amount })),
  };
}
