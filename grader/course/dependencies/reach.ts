// What a course's file can reach beyond the files that it imports by name, read from its text.
import { parseTypeScript } from "../sucrase.ts";
import { isFileSystem } from "./builtins.ts";
import { tracedFunctions } from "./traced-fs.ts";

export interface Reach {
  /** The packages and Node modules that it names, but for an `import` of node:fs. */
  specifiers: string[];
  importsFileSystem: boolean;
  /** It reads files or computes a `require` as it loads, so that loading it shows which. */
  readsOnLoad: boolean;
  /** It may read something that loading it does not show. */
  unbounded: boolean;
  /** Its string literals, some of which may name files. */
  strings: string[];
}

interface Word {
  text: string;
  /** In a function or a class, and so possibly run after the file has loaded. */
  deferred: boolean;
}

const doors = ["process", "globalThis", "global", "eval", "Function", "fetch", "module", "require"];
const mayReach = new RegExp(
  String.raw`\b(?:${doors.join("|")})\b|\bimport\s*\(|\b(?:from|import)\s*["'](?!\.|motif-grader["'])`,
);
const nothing: Reach = { specifiers: [], importsFileSystem: false, readsOnLoad: false, unbounded: false, strings: [] };

function wordsOf(source: string): Word[] {
  const { tokens, scopes } = parseTypeScript(source);
  const words = tokens.map(({ start, end }) => ({ text: source.slice(start, end), deferred: false }));
  // The last scope is the file's own.
  for (const { startTokenIndex: start, endTokenIndex: end, isFunctionScope } of scopes.slice(0, -1)) {
    if (isFunctionScope) for (const word of words.slice(start, end)) word.deferred = true;
  }
  // A class's tokens from its keyword to its closing brace share a context.
  for (const [start, { contextId }] of tokens.entries()) {
    if (words[start].text !== "class" || contextId === null) continue;
    const end = tokens.findLastIndex((token) => token.contextId === contextId);
    for (const word of words.slice(start, end)) word.deferred = true;
  }
  return words.filter((_, index) => !tokens[index].isType);
}

function literal(text: string): string | undefined {
  return /^(["']).*\1$/.test(text) ? text.slice(1, -1) : undefined;
}

function reachOfWords(words: Word[]): Reach {
  const at = (index: number): string => words[index]?.text ?? "";
  const isMember = (index: number): boolean => [".", "?."].includes(at(index - 1));
  const reach: Reach = { ...nothing, specifiers: [], strings: words.flatMap(({ text }) => literal(text) ?? []) };
  const fileSystemNames = new Set<string>();
  const inImports = new Set<number>();

  for (const index of words.keys()) {
    const specifier = ["from", "import"].includes(at(index - 1)) ? literal(at(index)) : undefined;
    if (specifier === undefined) continue;
    const start = words.findLastIndex(({ text }, place) => place < index && ["import", "export"].includes(text));
    for (let place = start; place < index; place++) inImports.add(place);
    if (isFileSystem(specifier) && at(start) === "import") {
      reach.importsFileSystem = true;
      for (let place = start + 1; place < index - 1; place++) {
        if (/^[^{},*]/.test(at(place)) && ![at(place), at(place + 1)].includes("as")) fileSystemNames.add(at(place));
      }
    } else reach.specifiers.push(specifier);
  }

  for (const [index, { text, deferred }] of words.entries()) {
    if (inImports.has(index) || isMember(index)) continue;
    const [next, member] = [at(index + 1), at(index + 1) === "." ? at(index + 2) : ""];
    const named = text === "require" && next === "(" && at(index + 3) === ")" ? literal(at(index + 2)) : undefined;
    if (named !== undefined) reach.specifiers.push(named);
    else if (text === "require" || fileSystemNames.has(text)) {
      // Anything but a call could keep the function for later.
      const isCall = next === "(" || (tracedFunctions.includes(member) && at(index + 3) === "(");
      reach[isCall && !deferred ? "readsOnLoad" : "unbounded"] = true;
    } else if (text === "import" && next === "(") reach.unbounded = true;
    else if (doors.includes(text)) {
      const isKey = next === ":" && ["{", ","].includes(at(index - 1));
      if (!isKey && !["process.cwd", "module.exports"].includes(`${text}.${member}`)) reach.unbounded = true;
    }
  }
  return { ...reach, specifiers: reach.specifiers.filter((name) => !name.startsWith(".") && name !== "motif-grader") };
}

/** Most files use none of the words that matter, and are not parsed. */
export function reachOf(path: string, source: string): Reach {
  if (path.endsWith(".json") || !mayReach.test(source)) return nothing;
  try {
    return reachOfWords(wordsOf(source));
  } catch {
    // A file that does not parse does not run.
    return nothing;
  }
}
