import type { ts } from "ts-morph";
import { countSteps } from "./count-steps.ts";
import type { FileFacts } from "./file-facts.ts";
import { type Build, Printer } from "./printer.ts";
import { traceCharacters } from "./trace-characters.ts";
import { watchValue } from "./watch-values.ts";

const plainBuild: Build = { rewrites: [countSteps] };
const tracedBuild: Build = { rewrites: [countSteps, traceCharacters], finish: watchValue };

/** Gives an expression for a module factory (guest/modules.ts), line for line with the transpiled file. */
export function instrument(
  tree: ts.SourceFile,
  facts: FileFacts,
  site: (node: ts.Node) => number,
  traced: boolean,
): string {
  const printer = new Printer(tree, traced ? tracedBuild : plainBuild, facts.prefix, site);
  const expose = `${facts.prefix}E`;
  const exposed = facts.variables.map((name) => `${expose}("${name}",()=>${name});`).join("");
  const strict = /^\s*["']use strict["']/.test(tree.text) ? '"use strict";' : "";
  // The inner function lets the file declare its own `module` or `exports`, as an ES module may.
  return (
    `(function(${printer.meter},${printer.helpers},${expose}){return function(exports,require,module,__filename,__dirname){` +
    `(${facts.topLevelAwait ? "async " : ""}function(){${strict}${exposed}${printer.children(tree)}\n}).call(this)}})`
  );
}
