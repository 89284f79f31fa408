// status: limit-exceeded
// en: A character that starts no pattern never gets past the root. The search must stay there and move on.
// fr: Un caractère qui ne commence aucun motif bloque la recherche à la racine. Il faut y rester, et avancer dans le texte.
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
      child.ending.push(...child.link.ending);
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
    while (!state.next.has(text[i])) state = state.link ?? root;
    state = state.next.get(text[i])!;
    for (const index of state.ending) found.push([index, i + 1 - patterns[index].length]);
  }
  return found;
}
