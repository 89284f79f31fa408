const maskOf = (pattern, c) => [...pattern].reduceRight((mask, d) => mask * 2n + BigInt(c === d), 0n);

module.exports.shiftAndMasks = (pattern) => Object.fromEntries([...pattern].map((c) => [c, maskOf(pattern, c)]));
