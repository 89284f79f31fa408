import { groupBy } from "../../base/group-by.ts";
import { sourceLines } from "../../base/text.ts";
import type { ReadBlock } from "./read-work.ts";
import type { Excerpt, LineMark } from "./similarity.ts";
import type { Fingerprint } from "./traits.ts";

function marksIn(blocks: ReadBlock[], marks: Map<Fingerprint, LineMark>): Map<number, LineMark> {
  const byLine = new Map<number, LineMark>();
  for (const { fingerprint, lines } of blocks.flatMap(({ traits }) => traits)) {
    const mark = marks.get(fingerprint);
    for (const line of lines) {
      if (mark && byLine.get(line) !== "rare") byLine.set(line, mark);
    }
  }
  return byLine;
}

/** The lines of some blocks, file by file, marked where they hold one of the traits. */
export function excerptsOf(blocks: ReadBlock[], marks: Map<Fingerprint, LineMark>): Excerpt[] {
  return groupBy(blocks, ({ file }) => file).map(([{ path, text: source }, inFile]) => {
    const byLine = marksIn(inFile, marks);
    const held = new Set<number>();
    for (const { firstLine, lastLine } of inFile) for (let line = firstLine; line <= lastLine; line++) held.add(line);
    const lines = sourceLines(source).map((text, index) => ({ number: index + 1, text, mark: byLine.get(index + 1) }));
    const isGap = (number: number, text: string): boolean => text.trim() === "" && held.has(number - 1);
    return { path, lines: lines.filter(({ number, text }) => held.has(number) || isGap(number, text)) };
  });
}
