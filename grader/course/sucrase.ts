// Loading the parser takes a tenth of a second, and a course that is in the cache needs none.
export function stripTypes(path: string, text: string): string {
  const { transform }: typeof import("sucrase") = require("sucrase");
  return transform(text, { transforms: ["typescript", "imports"], disableESTransforms: true, filePath: path }).code;
}

type Parser = typeof import("sucrase/dist/parser/index.js");

export function parseTypeScript(text: string): ReturnType<Parser["parse"]> {
  const { parse }: Parser = require("sucrase/dist/parser/index.js");
  return parse(text, false, true, false);
}
