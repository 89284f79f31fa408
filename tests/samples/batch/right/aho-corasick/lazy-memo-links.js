// Web tutorial's lazy version: links, transitions and outputs are memoised the first time they are needed.
export function ahoCorasick(text, patterns) {
  const vertex = (p, pch) => ({ p, pch, next: {}, go: {}, link: -1, word: -1, out: null });
  const t = [vertex(-1, "")];
  patterns.forEach((s, k) => {
    let v = 0;
    for (const ch of s) v = t[v].next[ch] ??= t.push(vertex(v, ch)) - 1;
    t[v].word = k;
  });
  function getLink(v) {
    if (t[v].link === -1) t[v].link = v === 0 || t[v].p === 0 ? 0 : go(getLink(t[v].p), t[v].pch);
    return t[v].link;
  }
  function go(v, ch) {
    return (t[v].go[ch] ??= t[v].next[ch] ?? (v === 0 ? 0 : go(getLink(v), ch)));
  }
  function out(v) {
    return (t[v].out ??= v === 0 ? [] : t[v].word < 0 ? out(getLink(v)) : [t[v].word, ...out(getLink(v))]);
  }
  for (let v = 0; v < t.length; v++) out(v); // links and outputs are ready before the text is read
  const found = [];
  let v = 0, end = 0;
  for (const ch of text) {
    v = go(v, ch);
    end++;
    for (const k of out(v)) found.push([k, end - patterns[k].length]);
  }
  return found;
}
