const string = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const stringOrComment = new RegExp(String.raw`${string}|//.*|/\*[\s\S]*?(?:\*/|$)`, "g");
const header = /^\s*import\s*\{\s*defineCourse\s*\}\s*from\s*["']motif-grader["'];?/;
const exported = /^\s*export default\s*(?:defineCourse\((\{.*\})\)|(\{.*\}));?\s*$/s;
/** The patterns are slow on a long hostile text. */
const longest = 20_000;

/** Whether a course file only lists values, as `motif init` writes it. Running such a file does nothing. */
export function isPlainData(source: string): boolean {
  if (source.length > longest) return false;
  const bare = source
    .replace(stringOrComment, (match) => (match.startsWith("/") ? " " : match))
    .replace(header, "")
    .replace(new RegExp(string, "g"), "0");
  const [, argument, object] = exported.exec(bare) ?? [];
  const values = (argument ?? object)?.replace(/\b(?:\w+\s*:|true\b|false\b)/g, "");
  return values !== undefined && /^[\d\s{}[\],.]*$/.test(values);
}
