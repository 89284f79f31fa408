import { defineExercise, defineFunction, type FunctionDefinition } from "motif-grader";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { simplifySearch } from "../_shared/search.ts";
import { type SearchArgs, searchCases } from "../_shared/search-cases.ts";

function counter(examples: FunctionDefinition<SearchArgs>["examples"]): FunctionDefinition<SearchArgs> {
  return defineFunction<SearchArgs>({
    params: ["text", "pattern"],
    examples,
    cases: searchCases,
    accepts: (_text, pattern) => pattern !== "",
    simplify: simplifySearch,
  });
}

const small: SearchArgs = ["abcabab", "abab"];
const spell: SearchArgs = ["abracadabracadabricadabra", "braca"];
const genome: SearchArgs = ["GCATCGCAGAGAGTATACAGTACG", "GCAGAGAG"];

export default defineExercise({
  title: { en: "Counting comparisons", fr: "Compter les comparaisons" },
  buildsOn: ["naive-search"],
  rules: [noBuiltInSearch],
  functions: {
    naiveComparisons: counter([
      { args: small, returns: 9 },
      { args: spell, returns: 31 },
      { args: genome, returns: 30 },
      { args: [`${"a".repeat(100)}b`, "aaaaab"], returns: 576 },
    ]),
    horspoolComparisons: counter([
      { args: small, returns: 8 },
      { args: spell, returns: 23 },
      { args: genome, returns: 21 },
    ]),
  },
});
