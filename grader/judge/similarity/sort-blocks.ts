// Gives each top-level block of a student's files to one exercise, so that nothing counts twice, and so that it makes no
// difference how the work was split into files.
import { groupBy } from "../../base/group-by.ts";
import type { SourceFile } from "../../base/source-file.ts";
import type { SourceBlock } from "../../sandbox/runtime.ts";
import type { Attempt } from "./hand-in.ts";

export interface PlacedBlock extends SourceBlock {
  file: SourceFile;
}

export interface SortedBlocks {
  /** In the order of their files. */
  blocks: PlacedBlock[];
  /** The declarations among them that nothing calls. */
  unused: Set<PlacedBlock>;
}

/** One for each attempt. */
export function sortBlocks(attempts: Attempt[], blocks: PlacedBlock[]): SortedBlocks[] {
  const owners = new Map<PlacedBlock, Attempt>();
  const inFiles = (files: SourceFile[]): PlacedBlock[] => {
    const wanted = new Set(files);
    return blocks.filter(({ file }) => wanted.has(file));
  };
  const claim = (attempt: Attempt, wanted: PlacedBlock[]): PlacedBlock[] => {
    const free = wanted.filter((block) => !owners.has(block));
    for (const block of free) owners.set(block, attempt);
    return free;
  };
  const claimUsed = (attempt: Attempt, roots: PlacedBlock[]): void => {
    const declarations = inFiles([...attempt.entries, ...attempt.imports]).flatMap((block) =>
      block.declares.map((name) => ({ name, block })),
    );
    const byName = new Map(groupBy(declarations, ({ name }) => name));
    const reached = [...roots];
    for (const { names } of reached) {
      for (const { text } of names) {
        const declaring = byName.get(text)?.map(({ block }) => block) ?? [];
        byName.delete(text);
        for (const block of claim(attempt, declaring)) reached.push(block);
      }
    }
  };

  const asked = attempts.map((attempt) =>
    claim(
      attempt,
      inFiles(attempt.entries).filter(({ declares }) => declares.some((name) => attempt.functions.includes(name))),
    ),
  );
  for (const [index, attempt] of attempts.entries()) claimUsed(attempt, asked[index]);
  // The rest goes to the first exercise of its file: what runs as the file loads, then what nothing calls.
  for (const [index, attempt] of attempts.entries()) {
    const files = [...attempt.entries, ...attempt.imports];
    const roots = inFiles(files).filter(({ declares }) => declares.length === 0 || asked[index].length === 0);
    claimUsed(attempt, claim(attempt, roots));
  }
  const unused = new Set(blocks.filter((block) => !owners.has(block)));
  for (const attempt of attempts) claim(attempt, inFiles(attempt.entries));
  for (const attempt of attempts) claim(attempt, inFiles(attempt.imports));
  return attempts.map((attempt) => ({ blocks: blocks.filter((block) => owners.get(block) === attempt), unused }));
}
