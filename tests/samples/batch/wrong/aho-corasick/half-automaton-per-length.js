// Avoids output links by building one automaton per pattern length, so it keeps many states and reads the text once for each.
export function ahoCorasick(text, patterns) {
  const found = [];
  for (const length of new Set(patterns.map((p) => p.length))) {
    const kids = [new Map()], link = [-1], word = [];
    patterns.forEach((p, k) => {
      if (p.length !== length) return;
      let s = 0;
      for (const c of p) {
        if (!kids[s].has(c)) kids[s].set(c, kids.push(new Map()) - 1);
        s = kids[s].get(c);
      }
      word[s] = k;
    });
    const step = (s, c) => {
      while (s >= 0 && !kids[s].has(c)) s = link[s];
      return s < 0 ? 0 : kids[s].get(c);
    };
    const queue = [0];
    for (const s of queue) {
      for (const [c, t] of kids[s]) {
        link[t] = step(link[s], c);
        queue.push(t);
      }
    }
    for (let i = 0, s = 0; i < text.length; i++) {
      s = step(s, text[i]);
      if (word[s] !== undefined) found.push([word[s], i + 1 - length]);
    }
  }
  return found;
}
