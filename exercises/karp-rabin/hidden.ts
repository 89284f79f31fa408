import { defineHidden, fc } from "motif-grader";
import { randomSearches } from "../_shared/hidden/random.ts";
import { largePrime, primes } from "../_shared/moduli.ts";

const modulus = fc.oneof(fc.constantFrom(...primes), fc.constant(largePrime));
const random = randomSearches().random?.map(({ from, count }) => ({
  from: fc.tuple(from, modulus).map(([args, prime]) => [...args, prime]),
  count,
}));
const long = "þzÿé".repeat(40);

export default defineHidden({
  functions: { karpRabin: { random, secret: [[`ab${long}`, long.slice(0, 140), largePrime]] } },
});
