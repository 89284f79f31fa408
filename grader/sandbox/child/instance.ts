// One WebAssembly instance of QuickJS. Its memory is copied once the guest runtime is in place; putting that copy back
// gives a context that is fresh to the last byte, far sooner than building one.
import variant from "@jitl/quickjs-wasmfile-release-sync";
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSRuntime,
} from "quickjs-emscripten-core";
import { limits } from "../limits.ts";

const wasmPage = 65536;
const pagesPerMegabyte = 16;

export interface EngineFiles {
  wasm: WebAssembly.Module;
  guestSource: string;
}

export interface Guest {
  context: QuickJSContext;
  api: QuickJSHandle;
  meter: QuickJSHandle;
}

export interface Instance {
  runtime: QuickJSRuntime;
  plain: Guest;
  traced: Guest;
  /** Voids every handle made since the instance was; they need no disposal. */
  reset(): void;
  /** Zeroes all the rest of the memory too, which leaves nothing to tell the instance from a new one. False if it has grown. */
  wipe(): boolean;
}

/** Memory holds static data, a stack that is idle between calls, then the heap. Only the two ends need copying. */
function takeSnapshot(memory: WebAssembly.Memory): Pick<Instance, "reset" | "wipe"> {
  const bytes = Buffer.from(memory.buffer);
  const blank = Buffer.alloc(wasmPage);
  const used: number[] = [];
  for (let start = 0; start < bytes.length; start += wasmPage) {
    if (!blank.equals(bytes.subarray(start, start + wasmPage))) used.push(start);
  }
  const heap = used.findIndex((start, i) => i > 0 && start - used[i - 1] > limits.stackBytes);
  if (heap < 0) throw new Error("QuickJS's memory is not laid out as expected");
  // A spare page on each end covers data that is still all zeros.
  const parts = [
    [0, used[heap - 1] + 2 * wasmPage],
    [used[heap], used[used.length - 1] + 2 * wasmPage],
  ].map(([start, end]) => ({ start, copy: Buffer.from(bytes.subarray(start, end)) }));
  const { length } = bytes;
  const reset = (): void => {
    const current = new Uint8Array(memory.buffer);
    for (const { start, copy } of parts) current.set(copy, start);
  };
  const wipe = (): boolean => {
    if (memory.buffer.byteLength !== length) return false;
    bytes.fill(0);
    reset();
    return true;
  };
  return { reset, wipe };
}

function startGuest(runtime: QuickJSRuntime, source: string, traced: boolean): Guest {
  const context = runtime.newContext();
  const api = context.unwrapResult(context.evalCode(`${source};start(${traced})`, "motif", { type: "global" }));
  const guest = { context, api, meter: context.getProp(api, "meter") };
  // The wrapper allocates these on first use, which must come before the snapshot.
  void [context.undefined, context.global];
  return guest;
}

export async function createInstance(
  files: EngineFiles,
  memoryMegabytes: number,
  shouldInterrupt: () => boolean,
): Promise<Instance> {
  const memory = new WebAssembly.Memory({
    initial: 16 * pagesPerMegabyte,
    maximum: memoryMegabytes * pagesPerMegabyte,
  });
  const quickjs = await newQuickJSWASMModuleFromVariant(
    newVariant(variant, { wasmModule: files.wasm, wasmMemory: memory }),
  );
  const runtime = quickjs.newRuntime();
  runtime.setMaxStackSize(limits.stackBytes);
  const plain = startGuest(runtime, files.guestSource, false);
  const traced = startGuest(runtime, files.guestSource, true);
  runtime.setInterruptHandler(shouldInterrupt);
  return { runtime, plain, traced, ...takeSnapshot(memory) };
}
