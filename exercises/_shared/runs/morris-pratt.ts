// What both KMP exercises ask of a run.
import type { RunProperty } from "motif-grader";
import type { SearchArgs } from "../search-cases.ts";
import { keepsNoBitState } from "./bit-states.ts";
import { likeAnAutomaton, neverComparesBackwards } from "./one-pass.ts";

export const likeKmp: RunProperty<SearchArgs>[] = [neverComparesBackwards, ...keepsNoBitState, ...likeAnAutomaton];
