const pending = /* @__PURE__ */ new Set<Promise<unknown>>();

/** Counts a load as in flight until it settles. Use the promise that comes back: a failure surfaces there. */
export function trackPending<T>(promise: Promise<T>): Promise<T> {
  pending.add(promise);
  return promise.finally(() => pending.delete(promise));
}

/** Whether any image, font or tile is in flight. */
export function hasPendingLoads(): boolean {
  return pending.size > 0;
}

/** Resolves once no image, font or tile is in flight, including those that finished loads go on to start. */
export async function pendingLoads(): Promise<void> {
  while (pending.size > 0) {
    await Promise.allSettled(pending);
    // Whoever awaited a load continues some microtasks later. A message comes after all of them, and needs no timer.
    await new Promise<void>((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(null);
    });
  }
}
