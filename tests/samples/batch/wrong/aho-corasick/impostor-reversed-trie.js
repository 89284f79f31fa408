// A trie of the reversed patterns, walked backwards from every text position; no links and no state.
export function ahoCorasick(text, patterns) {
  const root = {};
  patterns.forEach((p, k) => ([...p].reduceRight((node, c) => (node[c] ??= {}), root).word = k));
  function* endingAt(end) {
    for (let i = end, node = root; i >= 0 && (node = node[text[i]]); i--) if ("word" in node) yield [node.word, i];
  }
  return [...text].flatMap((_, end) => [...endingAt(end)]);
}
