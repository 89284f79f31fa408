import { setImmediate as tick } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { withRetries } from "../../../grader/commands/grade/queue/retries.ts";

describe("sending a student again", () => {
  it("counts neither a refusal nor a loss as a failure", async () => {
    const outcomes = [
      { failed: "a" },
      { lost: true },
      { refused: "b" },
      { failed: "c" },
      { lost: true },
      { graded: 1 },
    ];
    expect(await withRetries(async () => outcomes.shift())("Ana")).toEqual({ graded: 1 });
  });

  it("blames only the student who brings a worker down, and not those in hand with them", async () => {
    let inHand: string[] = [];
    let ended: Promise<string[]> | undefined;
    const together = async (name) => {
      inHand.push(name);
      ended ??= tick().then(() => {
        const batch = inHand;
        [inHand, ended] = [[], undefined];
        return batch;
      });
      return (await ended).includes("Bo") ? { failed: "down" } : { graded: name };
    };
    expect(await Promise.all(["Ana", "Bo", "Cy"].map(withRetries(together)))).toEqual([
      { graded: "Ana" },
      { failed: "the workers failed three times: down" },
      { graded: "Cy" },
    ]);
  });
});
