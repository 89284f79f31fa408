// status: wrong-answer
// en: A pattern that ends inside another is lost. A state must also report the patterns of the states that it links to.
// fr: Un motif qui se termine à l’intérieur d’un autre est perdu. Un état doit aussi signaler les motifs des états auxquels il est relié.
interface State {
  next: Map<string, State>;
  link?: State;
  ending: number[];
}

function buildTrie(patterns: string[]): State {
  const root: State = { next: new Map(), ending: [] };
  for (const [index, pattern] of patterns.entries()) {
    let state = root;
    for (const character of pattern) {
      const child = state.next.get(character) ?? { next: new Map(), ending: [] };
      state.next.set(character, child);
      state = child;
    }
    state.ending.push(index);
  }
  return root;
}

function step(root: State, from: State | undefined, character: string): State {
  let state = from;
  while (state && !state.next.has(character)) state = state.link;
  return state?.next.get(character) ?? root;
}

function addLinks(root: State): void {
  const queue = [root];
  for (const state of queue) {
    for (const [character, child] of state.next) {
      child.link = step(root, state.link, character);
      queue.push(child);
    }
  }
}

export function ahoCorasick(text: string, patterns: string[]): [number, number][] {
  const root = buildTrie(patterns);
  addLinks(root);
  const found: [number, number][] = [];
  let state = root;
  for (let i = 0; i < text.length; i++) {
    state = step(root, state, text[i]);
    for (const index of state.ending) found.push([index, i + 1 - patterns[index].length]);
  }
  return found;
}
