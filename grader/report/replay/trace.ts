// What `motif trace` found, as plain data.
import type { Replay } from "../../judge/replay/replay.ts";
import type { Counterexample, Location } from "../../judge/result.ts";

export interface Trace {
  /** `unknown` where there is no expected answer to judge by, or no student's answer to judge. */
  judged: "right" | "wrong" | "unknown";
  message: string;
  location?: Location;
  /** `expected` is empty where it is not known. */
  example?: Counterexample;
  replay?: Replay;
}
