// Node's modules, by what they can learn of the world.

const computing = /^(?:node:)?(?:assert|buffer|crypto|events|path|querystring|stream|string_decoder|url|util|zlib)\b/;

/** Whether the module only computes from what it is given. */
export function onlyComputes(builtin: string): boolean {
  return computing.test(builtin);
}

export function isFileSystem(specifier: string): boolean {
  return specifier === "fs" || specifier === "node:fs";
}
