// What several starts may reach has a bounded length, or a long line would be read once for each.
const name = String.raw`([\p{L}_$][\p{L}\p{N}_$]{0,100})`;
const annotation = "(?::(?:[^=;]|=>){1,300})?";
const functionValue = String.raw`\s{0,100}(?:async\b|function\b|[(<][^;]{0,300}?=>|[\w$]{1,100}\s{0,100}=>)`;
const imported = String.raw`\s{0,100}(?:require|await\s+import)\b`;

const declarations = [
  String.raw`(?<!\bdeclare )\bfunction\b[\s*]+${name}`,
  // At the margin, any value may be a function; further in, it must look like one, or it is a local variable.
  String.raw`(?:^|\bexport\s+)(?:const|let|var)\s+${name}\s*${annotation}=(?!>|${imported})`,
  String.raw`(?:\b(?:const|let|var)\s|,|^(?=\S))\s{0,100}${name}\s*${annotation}=${functionValue}`,
  String.raw`\bexports(?:\.|\[["'])${name}(?:["']\])?\s*=(?!=)`,
].map((source) => new RegExp(source, "gmu"));

const exportedObject = /\bmodule\.exports\s*=\s*\{|\bexport\s+default\s*\{/;
const member = new RegExp(String.raw`[{,]\s*["']?${name}["']?\s*[:(]`, "gu");
const exportList = /\bexport\s*\{[^{}]*\}/g;
const alias = new RegExp(String.raw`\bas\s+${name}`, "gu");
// Only comments that open a line: telling the others from strings takes a parser.
const comment = /^[ \t]*(?:\/\/.*|\/\*[\s\S]*?(?:\*\/|(?![\s\S])))/gm;

/** The names that `text` seems to give to functions. A guess from the text alone: the compiler has the last word. */
export function declaredNames(text: string): string[] {
  const code = text.replace(comment, "");
  const objectStart = code.search(exportedObject);
  return [
    ...declarations.flatMap((pattern) => captures(code, pattern)),
    ...(objectStart < 0 ? [] : captures(code.slice(objectStart), member)),
    ...(code.match(exportList) ?? []).flatMap((list) => captures(list, alias)),
  ];
}

/** Tells code from prose that speaks of a function. */
export function readsAsCode(text: string): boolean {
  return /\)\s*(?::[^\n{]{1,100})?\s{0,100}\{|=>/.test(text) && declaredNames(text).length > 0;
}

function captures(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), (match) => match[1]);
}
