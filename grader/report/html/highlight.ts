import Handlebars from "handlebars";
import hljs from "highlight.js/lib/core";
import typescript from "highlight.js/lib/languages/typescript";

// TypeScript's grammar covers JavaScript too.
hljs.registerLanguage("typescript", typescript);

// The grammar takes quadratic time on some texts, so what lies beyond this many characters stays plain.
const maxColoured = 40_000;
const lineCost = 10;

/** A comment or string that spans lines is reopened on each. */
function colourLines(lines: string[]): string[] {
  const { value } = hljs.highlight(lines.join("\n"), { language: "typescript", ignoreIllegals: true });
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

/** Escaped and coloured HTML for each line. */
export function highlightLines(lines: string[]): string[] {
  let count = 0;
  for (let used = 0; count < lines.length && used < maxColoured; count++) used += lines[count].length + lineCost;
  return [...colourLines(lines.slice(0, count)), ...lines.slice(count).map(Handlebars.escapeExpression)];
}
