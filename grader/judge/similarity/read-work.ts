// From a student's files to the traits of each of their answers.
import type { SourceFile } from "../../base/source-file.ts";
import type { Outliner, SourceBlock } from "../../sandbox/runtime.ts";
import { runtimeOf, runtimes } from "../../sandbox/runtimes/index.ts";
import { type Attempt, filesIn, type HandIn } from "./hand-in.ts";
import { type PlacedBlock, sortBlocks } from "./sort-blocks.ts";
import { blockTraits, type Trait } from "./traits.ts";

export type FileReader = (file: SourceFile) => SourceBlock[] | undefined;

export interface ReadBlock extends PlacedBlock {
  traits: Trait[];
}

export interface ReadWork {
  answers: { attempt: Attempt; blocks: ReadBlock[] }[];
  /** The paths of the files that were not read. */
  unread: string[];
}

export async function openFileReader(): Promise<FileReader> {
  const outliners = new Map<string, Outliner>();
  for (const runtime of runtimes) outliners.set(runtime.id, await runtime.outliner());
  return ({ path, text }) => outliners.get(runtimeOf(path).id)?.(text);
}

/** Each file on which the parser gives up may have cost seconds. */
const failuresAllowed = 2;

export function readWork({ attempts }: HandIn, read: FileReader): ReadWork {
  const unread: string[] = [];
  const placed = filesIn(attempts).flatMap((file) => {
    const blocks = unread.length < failuresAllowed ? read(file) : undefined;
    if (!blocks) unread.push(file.path);
    return blocks?.map((block) => ({ ...block, file })) ?? [];
  });
  const answers = sortBlocks(attempts, placed).map(({ blocks, unused }, index) => ({
    attempt: attempts[index],
    blocks: blocks.map((block) => ({ ...block, traits: blockTraits(block, unused.has(block)) })),
  }));
  return { answers, unread };
}
