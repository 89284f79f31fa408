import type { ts } from "ts-morph";
import { countSteps } from "./count-steps.ts";
import type { Survey } from "./file-facts.ts";
import { type Build, Printer } from "./printer.ts";
import { traceCharacters } from "./trace-characters.ts";
import { watchValue } from "./watch-values.ts";

const plainBuild: Build = { rewrites: [countSteps] };
const tracedBuild: Build = { rewrites: [countSteps, traceCharacters], finish: watchValue };

/** Gives an expression for a module factory (guest/modules.ts), line for line with the transpiled file. */
export function instrument(
  tree: ts.SourceFile,
  survey: Survey,
  site: (node: ts.Node) => number,
  traced: boolean,
): string {
  const printer = new Printer(tree, traced ? tracedBuild : plainBuild, survey.prefix, site);
  const expose = `${survey.prefix}E`;
  const exposed = survey.variables.map((name) => `${expose}("${name}",()=>${name});`).join("");
  const strict = /^\s*["']use strict["']/.test(tree.text) ? '"use strict";' : "";
  // The inner function lets the file declare its own `module` or `exports`, as an ES module may.
  return (
    `(function(${printer.meter},${printer.helpers},${expose}){return function(exports,require,module,__filename,__dirname){` +
    `(${survey.topLevelAwait ? "async " : ""}function(){${strict}${exposed}${printer.children(tree)}\n}).call(this)}})`
  );
}
