// The window is a queue: push the new character, shift out the old one, compare from the right.
export function naiveSearch(text: string, pattern: string): number[] {
  const wanted = pattern.split("");
  const queue: string[] = [];
  const found: number[] = [];
  let read = 0;
  for (const ch of text) {
    queue.push(ch);
    read += 1;
    if (queue.length > wanted.length) queue.shift();
    if (queue.length < wanted.length) continue;
    let j = wanted.length;
    while (j > 0 && queue[j - 1] === wanted[j - 1]) j--;
    if (j === 0) found.push(read - wanted.length);
  }
  return found;
}
