/** esbuild's options for a benchmark that calls the grader's own functions. Some load a library with `require`. */
export const asNodeModule = {
  bundle: true,
  platform: "node",
  format: "esm",
  packages: "external",
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
};
