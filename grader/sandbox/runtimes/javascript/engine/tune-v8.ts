// Settings of V8 that change speed alone. Set here, and not on the command line, a flag that V8 has dropped is harmless.
import { setFlagsFromString } from "node:v8";

/**
 * V8 ties a code cache to its flags. So this comes after Node's own modules have loaded from theirs, and before the
 * compiler's cache is made or read.
 */
export function tuneV8(): void {
  // QuickJS is built for size, so its interpreter is a third faster once its small functions are inlined.
  setFlagsFromString("--wasm-inlining");
  setFlagsFromString("--wasm-inlining-budget=100000");
  // In the TypeScript compiler, inlining takes longer than it saves.
  setFlagsFromString("--no-turbo-inlining");
}
