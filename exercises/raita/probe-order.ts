// The order of Raita's comparisons inside a window.
import type { RunProperty } from "motif-grader";
import { trialsOf } from "../_shared/runs/seen.ts";
import type { SearchArgs } from "../_shared/search-cases.ts";

interface Probes {
  /** With both middles, where the length is even. */
  offsets: number[];
  lastAgrees: boolean;
  /** With one of the middles. */
  mayPass: boolean;
  /** With either. */
  mustPass: boolean;
}

function probesAt(window: number, text: string, pattern: string): Probes {
  const m = pattern.length;
  const agrees = (offset: number): boolean => text[window + offset] === pattern[offset];
  const middles = [m >> 1, (m - 1) >> 1];
  const offsets = [m - 1, 0, ...middles];
  return {
    offsets,
    lastAgrees: agrees(m - 1),
    mayPass: agrees(m - 1) && agrees(0) && middles.some(agrees),
    mustPass: offsets.every(agrees),
  };
}

export const probeOrder: RunProperty<SearchArgs>[] = [
  {
    id: "probes-before-the-rest",
    check(run, text, pattern) {
      for (const [window, compared] of trialsOf(run, text, pattern)) {
        const { offsets, mayPass } = probesAt(window, text, pattern);
        const early = compared.find((offset) => !offsets.includes(offset));
        if (mayPass || early === undefined) continue;
        return {
          en: `In the window at ${window}, your code compares index ${early} of the pattern, although one of the three probes fails.`,
          fr: `Dans la fenêtre en ${window}, votre code compare l’indice ${early} du motif, alors que l’un des trois premiers tests échoue.`,
        };
      }
      return undefined;
    },
  },
  {
    id: "last-character-first",
    review: true,
    check(run, text, pattern) {
      for (const [window, compared] of trialsOf(run, text, pattern)) {
        const early = compared.find((offset) => offset !== pattern.length - 1);
        if (probesAt(window, text, pattern).lastAgrees || early === undefined) continue;
        return {
          en: `In the window at ${window}, your code compares index ${early} of the pattern, although the last character differs.`,
          fr: `Dans la fenêtre en ${window}, votre code compare l’indice ${early} du motif, alors que le dernier caractère diffère.`,
        };
      }
      return undefined;
    },
  },
  {
    id: "compares-the-rest",
    review: true,
    check(run, text, pattern) {
      if (run.unplaced > 0) return undefined;
      for (const window of trialsOf(run, text, pattern).keys()) {
        const failed = run.comparisons.some((comparison) => comparison.window === window && !comparison.equal);
        if (failed || !probesAt(window, text, pattern).mustPass || text.startsWith(pattern, window)) continue;
        return {
          en: `Your code gives up the window at ${window} without comparing the character that differs.`,
          fr: `Votre code abandonne la fenêtre en ${window} sans comparer le caractère qui diffère.`,
        };
      }
      return undefined;
    },
  },
];
