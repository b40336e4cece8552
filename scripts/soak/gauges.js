// Reads a page's memory through Chromium's protocol.

/** A session with one of the page's workers, for one command at a time. Playwright gives none. */
async function attach(parent, { targetId }) {
  const { sessionId } = await parent.send('Target.attachToTarget', { targetId, flatten: false });
  const send = (method) =>
    new Promise((resolve, reject) => {
      parent.once('Target.receivedMessageFromTarget', ({ message }) => {
        const { result, error } = JSON.parse(message);
        if (error) reject(new Error(`${method}: ${error.message}`));
        else resolve(result);
      });
      parent
        .send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) })
        .catch(reject);
    });
  return { send };
}

/** Gives the function that collects the garbage of the page and its workers, and measures what is left. */
export async function openGauges(page) {
  const own = await page.context().newCDPSession(page);
  const { targetInfos } = await own.send('Target.getTargets');
  const sessions = [own];
  for (const target of targetInfos) if (target.type === 'worker') sessions.push(await attach(own, target));
  if (sessions.length !== page.workers().length + 1) throw new Error('a worker cannot be measured');

  return async () => {
    let [heap, buffers, glObjects] = [0, 0, 0];
    for (const session of sessions) {
      await session.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
      heap += usedSize;
      buffers += backingStorageSize;
    }
    for (const thread of [page, ...page.workers()]) glObjects += await thread.evaluate('glObjects');
    const { nodes, jsEventListeners: listeners } = await own.send('Memory.getDOMCounters');
    return { heap, buffers, glObjects, nodes, listeners };
  };
}
