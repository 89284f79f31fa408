// The 1975 paper: functions g, f and output, with g keyed by "state,letter" and a root that never fails.
const FAIL = -1;

export function ahoCorasick(x: string, K: string[]): [number, number][] {
  const edges: Record<string, number> = {};
  const letters: string[][] = [[]];
  const output: Set<number>[] = [new Set()];
  const g = (s: number, a: string) => edges[`${s},${a}`] ?? (s === 0 ? 0 : FAIL);
  let newstate = 0;
  K.forEach((y, i) => {
    let state = 0;
    for (const a of y) {
      if (edges[`${state},${a}`] === undefined) {
        edges[`${state},${a}`] = ++newstate;
        letters[state].push(a);
        letters[newstate] = [];
        output[newstate] = new Set();
      }
      state = g(state, a);
    }
    output[state].add(i);
  });
  const f = new Array<number>(newstate + 1).fill(0);
  const queue = letters[0].map((a) => g(0, a));
  while (queue.length > 0) {
    const r = queue.shift()!;
    for (const a of letters[r]) {
      const s = g(r, a);
      queue.push(s);
      let state = f[r];
      while (g(state, a) === FAIL) state = f[state];
      f[s] = g(state, a);
      output[s] = new Set([...output[s], ...output[f[s]]]);
    }
  }
  const printed: [number, number][] = [];
  let state = 0;
  for (let i = 1; i <= x.length; i++) {
    while (g(state, x[i - 1]) === FAIL) state = f[state];
    state = g(state, x[i - 1]);
    output[state].forEach((k) => printed.push([k, i - K[k].length]));
  }
  return printed;
}
