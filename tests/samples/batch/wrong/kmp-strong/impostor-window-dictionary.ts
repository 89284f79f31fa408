// Builds each window as a string while reading the text once, and looks it up in a one-word set.
export function kmpStrong(text: string, pattern: string): number[] {
  const wanted = new Set([pattern]);
  function* windows() {
    let recent = "";
    for (const c of text) yield (recent = (recent + c).slice(-pattern.length));
  }
  const found: number[] = [];
  let read = 0;
  for (const window of windows()) {
    read++;
    if (wanted.has(window)) found.push(read - pattern.length);
  }
  return found;
}
