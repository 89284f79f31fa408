// Prints a code cache for the compiler, after some typical work so that the functions it needs are in it.
import { loadCompiler } from "./load-compiler.ts";
import { tuneV8 } from "./tune-v8.ts";

const text = `import { other } from "./other";
type Pair = { left: number } | [string, number];
class Counter<Key> {
  private readonly counts = new Map<Key, number>();
  add(key: Key): void { this.counts.set(key, (this.counts.get(key) ?? 0) + 1); }
}
export const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
export function sample(text: string, pairs: Pair[] = []): number[] {
  const found: number[] = new Array(text.length).fill(0);
  for (let i = 0, k = 0; i < text.length; i++) {
    while (k > 0 && text[k] !== text.charAt(i)) k = found[k - 1] >> 1;
    if (!pairs.length) found.push(Math.max(k, i)); else console.log(\`at \${i}\`, other);
  }
  for (const [index, letter] of [...text].entries()) new Counter<string>().add(letter + index);
  return found;
}`;

tuneV8();
const { compiler, library, script } = loadCompiler(__dirname);
const files = [{ path: "sample.ts", text }];
compiler.compileFiles(files);
compiler.checkTypes(library, files);
process.stdout.write(script.createCachedData());
