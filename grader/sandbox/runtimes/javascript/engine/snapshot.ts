// A copy of QuickJS's memory. Putting it back gives a context that is fresh to the last byte, far sooner than building one.
import { limits } from "../../../limits.ts";

const wasmPage = 65536;
/** Blank memory this long is past the end of the heap: neither the guest code nor a parser leaves such a gap. */
const margin = 2 * wasmPage;
/** What compiling a program may add to the heap and still be copied. */
const roomForCode = 4 * wasmPage;
const blank = Buffer.alloc(margin);

export interface Snapshot {
  /**
   * Goes back to the snapshot, which voids every handle made since, then runs `compile`. Under the same `key` as last
   * time, it goes back to the memory that `compile` left then.
   */
  reset<Compiled>(key: string, compile: () => Compiled): Compiled;
  /** Zeroes all that the snapshot does not cover, which leaves nothing to tell the memory from a new one. False if it has grown. */
  wipe(): boolean;
}

/**
 * Memory holds static data, a stack that is idle between calls, then the heap. Only the two ends need copying. The
 * search stays near them, since the system takes time over each page that is read for the first time.
 */
function findLayout(bytes: Buffer, inHeap: number): { dataEnd: number; heapStart: number; heapEnd: number } {
  const firstGap = (from: number, step: number): number => {
    let start = from - (from % wasmPage);
    while (start >= 0 && start < bytes.length && !blank.equals(bytes.subarray(start, start + margin))) start += step;
    return start;
  };
  const [dataEnd, heapStart, heapEnd] = [
    firstGap(0, wasmPage),
    firstGap(inHeap, -wasmPage),
    firstGap(inHeap, wasmPage),
  ].map((gap) => gap + margin);
  if (heapStart - dataEnd < limits.stackBytes) throw new Error("QuickJS's memory is not laid out as expected");
  return { dataEnd, heapStart, heapEnd };
}

/** `inHeap` is the address of anything that has been allocated. */
export function takeSnapshot(memory: WebAssembly.Memory, inHeap: number): Snapshot {
  const bytes = (): Buffer => Buffer.from(memory.buffer);
  const { length } = bytes();
  const { dataEnd, heapStart, heapEnd } = findLayout(bytes(), inHeap);
  const codeEnd = heapEnd + roomForCode;

  function copier(end: number): { save(): void; restore(): void } {
    const [data, heap] = [Buffer.alloc(dataEnd), Buffer.alloc(end - heapStart)];
    return {
      save(): void {
        bytes().copy(data);
        bytes().copy(heap, 0, heapStart);
      },
      restore(): void {
        data.copy(bytes());
        heap.copy(bytes(), heapStart);
      },
    };
  }
  const [pristine, withCode] = [copier(heapEnd), copier(codeEnd)];
  pristine.save();

  let kept: { key: string; compiled: unknown } | undefined;
  let used = false;

  function reset<Compiled>(key: string, compile: () => Compiled): Compiled {
    used = true;
    if (kept?.key === key) {
      withCode.restore();
      return kept.compiled as Compiled;
    }
    pristine.restore();
    bytes().fill(0, heapEnd, codeEnd + margin);
    const compiled = compile();
    if (blank.equals(bytes().subarray(codeEnd, codeEnd + margin))) {
      withCode.save();
      kept = { key, compiled };
    }
    return compiled;
  }

  function wipe(): boolean {
    if (!used) return true;
    if (memory.buffer.byteLength !== length) return false;
    used = false;
    bytes().fill(0);
    pristine.restore();
    withCode.save();
    kept = undefined;
    return true;
  }

  return { reset, wipe };
}
