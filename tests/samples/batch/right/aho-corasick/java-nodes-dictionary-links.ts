// Java style: node objects with a Map of children, failure links, dictionary links and Emit objects.
class TrieNode {
  readonly children = new Map<number, TrieNode>();
  failure: TrieNode | null = null;
  dictionary: TrieNode | null = null;
  keyword: number | null = null;
  constructor(readonly depth: number) {}
}
class Emit {
  constructor(readonly keyword: number, readonly start: number) {}
}
class Trie {
  private readonly root = new TrieNode(0);
  addKeyword(word: string, index: number): void {
    let node = this.root;
    for (let i = 0; i < word.length; i++) {
      const c = word.charCodeAt(i);
      if (!node.children.has(c)) node.children.set(c, new TrieNode(i + 1));
      node = node.children.get(c)!;
    }
    node.keyword = index;
  }
  private nextState(from: TrieNode | null, c: number): TrieNode {
    while (from != null && !from.children.has(c)) from = from.failure;
    return from == null ? this.root : from.children.get(c)!;
  }
  build(): this {
    for (let level = [this.root]; level.length > 0; level = level.flatMap((n) => [...n.children.values()])) {
      for (const parent of level) {
        for (const [c, child] of parent.children) {
          const target = (child.failure = this.nextState(parent.failure, c));
          child.dictionary = target.keyword != null ? target : target.dictionary;
        }
      }
    }
    return this;
  }
  *parseText(text: string): Generator<Emit> {
    let state = this.root;
    for (let i = 0; i < text.length; i++) {
      state = this.nextState(state, text.charCodeAt(i));
      for (let n: TrieNode | null = state; n != null; n = n.dictionary) {
        if (n.keyword != null) yield new Emit(n.keyword, i + 1 - n.depth);
      }
    }
  }
}
export function ahoCorasick(text: string, patterns: string[]): [number, number][] {
  const trie = new Trie();
  patterns.forEach((p, i) => trie.addKeyword(p, i));
  return Array.from(trie.build().parseText(text), (e) => [e.keyword, e.start]);
}
