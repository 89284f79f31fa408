// Exercise 2 - Horspool
// Like the naive one except we get to jump ahead.

export function horspool(text: string, pattern: string): number[] {
  const foundIndexes: number[] = [];

  if (pattern.length > text.length) {
    return [];
  }

  // Step 1: remember where each letter was last seen (NOT counting the final one)
  const lastSeenAt = new Map<string, number>();
  const finalIndex = pattern.length - 1;
  for (let index = 0; index < finalIndex; index++) {
    lastSeenAt.set(pattern[index], index);
  }

  // Step 2: slide the window
  let windowStart = 0;
  while (windowStart + finalIndex < text.length) {
    const currentWindow = text.slice(windowStart, windowStart + pattern.length);

    if (currentWindow === pattern) {
      foundIndexes.push(windowStart);
      // we already used these letters so jump over them
      windowStart += pattern.length;
      continue;
    }

    // -1 means "not in the pattern", which gives a full jump
    const seenAt = lastSeenAt.get(currentWindow[finalIndex]) ?? -1;
    windowStart += finalIndex - seenAt;
  }

  return foundIndexes;
}
