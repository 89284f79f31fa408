import type { Rule } from "motif-grader";

export const noBuiltInSearch: Rule = {
  builtInSearch: true,
  text: {
    en: "A built-in may not do the search: no regular expression, and no indexOf, includes, split or the like with two or more characters.",
    fr: "La recherche ne doit pas être confiée à une fonction toute faite : pas d’expression régulière, ni de indexOf, includes, split ou équivalent avec deux caractères ou plus.",
  },
};
