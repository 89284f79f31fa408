// What the runs of an output folder changed, as the class page shows it.
import type { Language } from "../../base/language.ts";
import { classPageMessages } from "../messages/pages.ts";
import type { Change, RunHistory } from "../run-history.ts";
import { type Mention, mention, type Person } from "./class-people.ts";

/** What the class page says of its folder, which results.json does not. */
export interface FolderFacts {
  history?: RunHistory;
  /** The ids of the students whose work comes from an earlier download. */
  kept: string[];
  /** Where a similarity report was asked for: its file, and how many pairs and sets of identical answers it names. */
  similarity?: { file: string; pairs: number; identical: number };
}

interface RunView {
  title: string;
  open: boolean;
  count: number;
  options: string[];
  rows: (Change & Mention)[];
}

export interface ChangesView {
  /** Set where the last run changed nothing. */
  calm?: string;
  last?: RunView;
  earlier: RunView[];
}

export function changesView(history: RunHistory | undefined, people: Person[], language: Language): ChangesView {
  const words = classPageMessages[language];
  const { runs = [], justChanged = false } = history ?? {};
  const byId = new Map(people.map((person) => [person.student.id, mention(person)]));
  const [last, ...earlier] = runs.map(({ at, options, changes }, index): RunView => {
    const open = justChanged && index === 0;
    const rows = changes.map((change) => ({ ...change, ...byId.get(change.id) }));
    return { title: open ? words.lastRun(at) : words.earlierRun(at), open, count: changes.length, options, rows };
  });
  return { calm: justChanged ? undefined : last ? words.noChange : words.neverChanged, last, earlier };
}
