// From a student's files to the traits of each of their answers.
import type { Outliner } from "../../sandbox/runtime.ts";
import { runtimeOf, runtimes } from "../../sandbox/runtimes/index.ts";
import { type Attempt, filesIn, type HandIn } from "./hand-in.ts";
import { type PlacedBlock, sortBlocks } from "./sort-blocks.ts";
import { blockTraits, type Trait } from "./traits.ts";

export interface ReadBlock extends PlacedBlock {
  traits: Trait[];
}

export interface ReadWork {
  answers: { attempt: Attempt; blocks: ReadBlock[] }[];
  /** The paths of the files that were not read. */
  unread: string[];
}

/** One for the files of every language. */
export async function openOutliner(): Promise<Outliner> {
  const outliners = await Promise.all(
    runtimes.map(async (runtime) => ({ runtime, outline: await runtime.outliner() })),
  );
  return (files) =>
    new Map(
      outliners.flatMap(({ runtime, outline }) => [
        ...outline(files.filter(({ path }) => runtimeOf(path) === runtime)),
      ]),
    );
}

export function readWork({ attempts }: HandIn, outline: Outliner): ReadWork {
  const files = filesIn(attempts);
  const outlines = outline(files);
  const placed = files.flatMap((file) => outlines.get(file)?.map((block) => ({ ...block, file })) ?? []);
  const unread = files.filter((file) => !outlines.has(file)).map(({ path }) => path);
  const answers = sortBlocks(attempts, placed).map(({ blocks, unused }, index) => ({
    attempt: attempts[index],
    blocks: blocks.map((block) => ({ ...block, traits: blockTraits(block, unused.has(block)) })),
  }));
  return { answers, unread };
}
