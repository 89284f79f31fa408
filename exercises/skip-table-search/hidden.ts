import { defineHidden } from "motif-grader";
import { skipTable } from "../../reference/skip-table/solution.ts";
import { drawsWith } from "../_shared/hidden/search.ts";
import { varySearch } from "../_shared/hidden/vary.ts";
import { probesWithOccurrences } from "../_shared/probes.ts";
import { simplifySearch } from "../_shared/search.ts";
import { type SearchArgs, searchCases, searchExamples } from "../_shared/search-cases.ts";
import { skipCases, skipFamilies } from "../_shared/skip-families.ts";
import type { Args } from "./exercise.ts";

const withTable = ([text, pattern]: SearchArgs): Args => [text, pattern, skipTable(pattern)];

export default defineHidden({
  functions: {
    skipTableSearch: {
      cases: [...searchExamples.map(({ args }) => args), ...searchCases, ...skipCases].map(withTable),
      probes: probesWithOccurrences.map(withTable),
      ...drawsWith((from) => from.map(withTable)),
      vary: (random, text, pattern) => withTable(varySearch(random, text, pattern)),
      simplify: (text: string, pattern: string) => simplifySearch(text, pattern).map(withTable),
      cost: {
        comparisons: true,
        families: skipFamilies.map((family) => ({ ...family, input: (n) => withTable(family.input(n)) })),
      },
    },
  },
});
