// The layers of docs/architecture.md, which `npm run lint` holds. Imports of types count.

/** From the top: each imports only those after it. */
const layers = [
  "index\\.ts",
  "cli/",
  "commands/",
  "report/",
  "platforms/",
  "marks/",
  "intake/",
  "judge/",
  "course/",
  "sandbox/",
  "base/",
];

const inGrader = (paths) => `^grader/(${paths.join("|")})`;
const rule = (name, comment, from, to) => ({ name, comment, severity: "error", from, to });
const runtimes = "grader/sandbox/runtimes";

export default {
  forbidden: [
    rule("no-circle", "No file imports itself, however indirectly.", {}, { circular: true }),
    rule("resolves", "An import that cannot be followed would escape these rules.", {}, { couldNotResolve: true }),
    ...layers
      .slice(1)
      .map((layer, index) =>
        rule(
          "layers",
          "A layer imports only those below it.",
          { path: inGrader([layer]) },
          { path: inGrader(layers.slice(0, index + 1)) },
        ),
      ),
    rule(
      "known-layers",
      "Every file of grader/ belongs to a layer.",
      { path: "^grader/", pathNot: inGrader(layers) },
      {},
    ),
    rule(
      "known-layers",
      "Every file of grader/ belongs to a layer.",
      {},
      { path: "^grader/", pathNot: inGrader(layers) },
    ),
    rule(
      "no-course",
      "grader/ names no exercise, and imports nothing else of the repository.",
      { path: "^grader/" },
      { pathNot: "^grader/|node_modules/", dependencyTypesNot: ["core"] },
    ),
    rule(
      "runtimes-apart",
      "A student's language is reached through runtimes/index.ts, or runtimes/engines.ts in the subprocess.",
      // A course is in TypeScript, and its author is shown values in that notation.
      { pathNot: `^${runtimes}/|^grader/course/notation\\.ts$` },
      { path: `^${runtimes}/[^/]+/` },
    ),
    rule(
      "runtimes-apart",
      "No runtime imports another.",
      { path: `^${runtimes}/([^/]+)/` },
      { path: `^${runtimes}/`, pathNot: `^${runtimes}/$1/` },
    ),
    rule(
      "platforms-apart",
      "A platform is reached through platforms/index.ts.",
      { pathNot: "^grader/platforms/" },
      { path: "^grader/platforms/[^/]+/" },
    ),
    rule(
      "platforms-apart",
      "No platform imports another.",
      { path: "^grader/platforms/([^/]+)/" },
      { path: "^grader/platforms/[^/]+/", pathNot: "^grader/platforms/$1/" },
    ),
    rule(
      "commands-apart",
      "Commands have only commands/shared in common, and the store and the queue of `grade`.",
      { path: "^grader/commands/([^/]+)/" },
      { path: "^grader/commands/", pathNot: "^grader/commands/($1|shared|grade/store|grade/queue)/" },
    ),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "require", "node", "default"] },
  },
};
