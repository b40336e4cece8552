// Works out what the system did to a text field, from its contents before and after.

export interface FieldContents {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const isLowSurrogate = (code: number): boolean => (code & 0xfc00) === 0xdc00;

/** The one replacement that leads from `before` to `after`. The selections settle where it lies among equal letters. */
export function changeBetween(before: FieldContents, after: FieldContents): FieldContents {
  const [old, now] = [before.text, after.text];
  const longestTail = Math.min(old.length - before.end, now.length - after.end);
  let tail = 0;
  while (tail < longestTail && old[old.length - 1 - tail] === now[now.length - 1 - tail]) tail++;
  if (tail > 0 && isLowSurrogate(old.charCodeAt(old.length - tail))) tail--;
  const longestHead = Math.min(before.start, old.length - tail, now.length - tail);
  let head = 0;
  while (head < longestHead && old[head] === now[head]) head++;
  if (head > 0 && isLowSurrogate(old.charCodeAt(head))) head--;
  return { start: head, end: old.length - tail, text: now.slice(head, now.length - tail) };
}

/** Where a composition lies. That is where it was expected, unless the input method has reopened an earlier word. */
export function compositionStart({ text, end }: FieldContents, composed: string, expected: number): number {
  if (text.startsWith(composed, expected) && end >= expected && end <= expected + composed.length) return expected;
  const found = text.indexOf(composed, Math.max(0, end - composed.length));
  return found >= 0 && found <= end ? found : expected;
}
