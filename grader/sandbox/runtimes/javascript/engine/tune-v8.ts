// Settings of V8 that change speed alone. Set here, and not on the command line, a flag that V8 has dropped is harmless.
import { setFlagsFromString } from "node:v8";

/**
 * V8 ties a code cache to its flags. So this comes after Node's own modules have loaded from theirs, and before the
 * compiler's cache is made or read.
 */
export function tuneV8(): void {
  // V8 sees which calls are hot, and inlines some that the build has left.
  setFlagsFromString("--wasm-inlining");
  setFlagsFromString("--wasm-inlining-budget=100000");
  // The interpreter is one huge function, for which Node 20 would take a quicker and much poorer register allocator.
  setFlagsFromString("--no-turbo-use-mid-tier-regalloc-for-huge-functions");
  // By default, a check of one exercise would spend a third of its time optimizing QuickJS's parser.
  setFlagsFromString("--wasm-tiering-budget=100000000");
  // In the TypeScript compiler, inlining takes longer than it saves.
  setFlagsFromString("--no-turbo-inlining");
}
