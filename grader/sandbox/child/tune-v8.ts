// Settings of V8 that change speed alone. Set here, and not on the command line, a flag that V8 has dropped is harmless.
import { setFlagsFromString } from "node:v8";

/** Call it before anything is compiled, and alike wherever a code cache is made or read: V8 ties a cache to its flags. */
export function tuneV8(): void {
  // QuickJS is built for size, so its interpreter is a third faster once its small functions are inlined.
  setFlagsFromString("--wasm-inlining");
  setFlagsFromString("--wasm-inlining-budget=100000");
  // In the TypeScript compiler, inlining takes longer than it saves.
  setFlagsFromString("--no-turbo-inlining");
}
