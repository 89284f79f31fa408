import Handlebars from "handlebars";
import hljs from "highlight.js/lib/core";
import { runtimeOf, runtimes } from "../../sandbox/runtimes/index.ts";

for (const { id, syntax } of runtimes) hljs.registerLanguage(id, syntax.grammar);

// The grammar takes quadratic time on some texts, so what lies beyond this many characters stays plain.
const maxColoured = 40_000;
const lineCost = 10;

/** A comment or string that spans lines is reopened on each. */
function colourLines(lines: string[], path: string): string[] {
  const { value } = hljs.highlight(lines.join("\n"), { language: runtimeOf(path).id, ignoreIllegals: true });
  const open: string[] = [];
  return value.split("\n").map((line) => {
    const reopened = open.join("");
    for (const [tag] of line.matchAll(/<\/?span[^>]*>/g)) {
      if (tag === "</span>") open.pop();
      else open.push(tag);
    }
    return reopened + line + "</span>".repeat(open.length);
  });
}

/** Escaped and coloured HTML for each line of the file at `path`. */
export function highlightLines(lines: string[], path: string): string[] {
  let count = 0;
  for (let used = 0; count < lines.length && used < maxColoured; count++) used += lines[count].length + lineCost;
  return [...colourLines(lines.slice(0, count), path), ...lines.slice(count).map(Handlebars.escapeExpression)];
}
