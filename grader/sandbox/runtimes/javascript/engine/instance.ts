// One WebAssembly instance of QuickJS, with the guest code in place.
import variant from "@jitl/quickjs-wasmfile-release-sync";
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSRuntime,
} from "quickjs-emscripten-core";
import { limits } from "../../../limits.ts";
import { fuelVariable } from "../guest/setup.ts";
import { type Snapshot, takeSnapshot } from "./snapshot.ts";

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

export interface Instance extends Snapshot {
  runtime: QuickJSRuntime;
  plain: Guest;
  traced: Guest;
}

/** What the guest's code calls on. */
export interface InstanceHost {
  shouldInterrupt(): boolean;
  heartbeat(): void;
}

function startGuest(runtime: QuickJSRuntime, source: string, traced: boolean, host: InstanceHost): Guest {
  const context = runtime.newContext();
  const start = context.unwrapResult(
    context.evalCode(`${source};let ${fuelVariable}=0;start`, "motif", { type: "global" }),
  );
  const args = [traced ? context.true : context.false, context.newFunction("heartbeat", host.heartbeat)];
  const api = context.unwrapResult(context.callFunction(start, context.undefined, args));
  const guest = { context, api, meter: context.getProp(api, "meter") };
  // The wrapper allocates these on first use, which must come before the snapshot.
  void [context.undefined, context.global];
  return guest;
}

export async function createInstance(
  files: EngineFiles,
  memoryMegabytes: number,
  host: InstanceHost,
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
  const plain = startGuest(runtime, files.guestSource, false, host);
  const traced = startGuest(runtime, files.guestSource, true, host);
  runtime.setInterruptHandler(host.shouldInterrupt);
  return { runtime, plain, traced, ...takeSnapshot(memory, plain.api.value) };
}
