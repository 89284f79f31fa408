const code = (c) => BigInt(c.codePointAt(0));
const polynomial_hash = (s, b, q) => Number([...s].reduce((h, c) => h * BigInt(b) + code(c), 0n) % BigInt(q));
function power_mod(b, e, q) {
  let result = 1n;
  for (const bit of e.toString(2)) result = (result * result * (bit == "1" ? BigInt(b) : 1n)) % BigInt(q);
  return Number(result);
}
const roll_hash = (h, out, inc, power, b, q) => ((((h - out.charCodeAt() * power) % q) + q) % q * b + inc.charCodeAt()) % q;
