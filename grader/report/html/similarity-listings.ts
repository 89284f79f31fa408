// One student's side of a pair: their lines, with what is shared marked.
import { clip } from "../../base/text.ts";
import type { Excerpt } from "../../judge/similarity/similarity.ts";
import { highlightLines } from "./highlight.ts";

export interface Side {
  listings: { path: string; html: string }[];
  /** How many lines are left out. */
  cut: number;
}

const maxLines = 150;
const maxLineLength = 300;
const leadIn = 10;

function listing({ path, lines }: Excerpt): Side["listings"][number] {
  const coloured = highlightLines(
    lines.map(({ text }) => clip(text, maxLineLength)),
    path,
  );
  const items = lines.map(({ number, mark }, index) => {
    const code = `<code>${coloured[index]}</code>`;
    return `<li value="${number}"${mark ? ` class="${mark}"` : ""}>${mark === "rare" ? `<mark>${code}</mark>` : code}</li>`;
  });
  return { path, html: items.join("") };
}

/** Of a long answer, the part that starts just before its first rare line. */
export function sideOf(excerpts: Excerpt[]): Side {
  const all = excerpts.flatMap(({ lines }) => lines);
  const firstRare = all.findIndex(({ mark }) => mark === "rare");
  const start = Math.max(0, Math.min(firstRare - leadIn, all.length - maxLines));
  const shown = new Set(all.slice(start, start + maxLines));
  const listings = excerpts
    .map(({ path, lines }) => ({ path, lines: lines.filter((line) => shown.has(line)) }))
    .filter(({ lines }) => lines.length > 0)
    .map(listing);
  return { listings, cut: all.length - shown.size };
}
