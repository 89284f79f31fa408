// TypeScript and JavaScript, as the grader's own process sees them. engine/ is the subprocess's half: it runs what
// compile/ makes of a student's files in QuickJS, beside the code of guest/.
import grammar from "highlight.js/lib/languages/typescript";
import type { Runtime } from "../../runtime.ts";
import { editorFiles } from "./editor-files.ts";
import { declaredNames, readsAsCode } from "./files/declarations.ts";
import { importResolver, relativeSpecifiers } from "./files/imports.ts";
import { splitName } from "./files/names.ts";
import { pitfalls } from "./pitfalls.ts";
import { show, showCall } from "./show.ts";

export const javascript: Runtime = {
  id: "javascript",
  files: {
    languageNames: ["TypeScript", "JavaScript"],
    extensions: [".ts", ".js"],
    splitName,
    readsAsCode,
    declaredNames,
    specifiers: relativeSpecifiers,
    importResolver,
  },
  show,
  showCall,
  pitfalls,
  // TypeScript's grammar covers JavaScript too.
  syntax: { grammar, commentLine: /^\s*(?:\/[/*]|\*)/ },
  editorFiles,
  mutants: async (source) => (await import("./mutate.ts")).mutate(source),
  deepCaller: (caller, callee, frames) => `export function ${caller}(...args) {
  const descend = (frames) => (frames > 0 ? descend(frames - 1) : ${callee}(...args));
  descend(${frames});
}`,
  outliner: async () => (await import("./outline/outline.ts")).outline,
};
