// Recursive version, following the optimality proof from the lecture: glue the two
// rarest symbols together, solve the smaller problem, then split them apart again.
function solve(weights: Map<string, number>): Map<string, string> {
    const names = [...weights.keys()].sort((p, q) => weights.get(p)! - weights.get(q)!);

    // Two or fewer: one bit each will do (covers the empty text too).
    if (names.length <= 2) {
        return new Map(names.map((name, bit) => [name, String(bit)]));
    }

    const [rarest, runnerUp] = names;
    const glued = rarest + runnerUp; // can't clash, no character is in two names
    const smaller = new Map(weights);
    smaller.delete(rarest);
    smaller.delete(runnerUp);
    smaller.set(glued, weights.get(rarest)! + weights.get(runnerUp)!);

    const answer = solve(smaller);
    const stem = answer.get(glued);
    answer.delete(glued);
    answer.set(rarest, stem + "0");
    answer.set(runnerUp, stem + "1");
    return answer;
}

export function huffmanCodes(text: string): Map<string, string> {
    const weights = new Map<string, number>();
    for (const symbol of text) weights.set(symbol, (weights.get(symbol) ?? 0) + 1);
    return solve(weights);
}
