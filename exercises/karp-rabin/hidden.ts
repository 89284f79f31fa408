import { defineHidden, fc } from "motif-grader";
import { drawsWith } from "../_shared/hidden/search.ts";
import { varySearch } from "../_shared/hidden/vary.ts";
import { largePrime, primes } from "../_shared/moduli.ts";

const modulus = fc.oneof(fc.constantFrom(...primes), fc.constant(largePrime));
const draws = drawsWith((from) => fc.tuple(from, modulus).map(([args, prime]) => [...args, prime]));
const long = "þzÿé".repeat(40);

export default defineHidden({
  functions: {
    karpRabin: {
      ...draws,
      vary: (random, text, pattern, prime) => [...varySearch(random, text, pattern), prime],
      secret: [[`ab${long}`, long.slice(0, 140), largePrime]],
    },
  },
});
