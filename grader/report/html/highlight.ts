import hljs from "highlight.js/lib/core";
import typescript from "highlight.js/lib/languages/typescript";

// TypeScript's grammar covers JavaScript too.
hljs.registerLanguage("typescript", typescript);

/** Escaped and coloured HTML for each line. A comment or string that spans lines is reopened on each. */
export function highlightLines(lines: string[]): string[] {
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
