// Puts a replay into words, for pages and terminals alike.
import type { Language } from "../../base/language.ts";
import { clip, sourceLines } from "../../base/text.ts";
import { partingOf, stepCount } from "../../judge/replay/parting.ts";
import type { Replay, Run, WindowsRun } from "../../judge/replay/replay.ts";
import { type Step, stepsOf, windowsOf } from "../../judge/replay/windows.ts";
import type { GradedStudent, Location } from "../../judge/result.ts";
import { feedbackMessages } from "../messages/feedback.ts";
import { replayMessages } from "../messages/replay.ts";

export interface Side {
  run: Run;
  own: boolean;
  title: string;
  /** How long the run is. */
  tally: string;
  /** What the picture cannot show. */
  remarks: string[];
  /** The index of the step to mark. */
  parting?: number;
}

export interface Narration {
  sides: Side[];
  /** The index of the step where the runs part. */
  parting?: number;
  sentences: string[];
  /** One for each of the replay's places. */
  lines: { file: string; line: number; code: string }[];
}

const pictures: Record<string, string> = { " ": "␣", "\n": "↵", "\x7f": "␡" };

/** One visible character for each UTF-16 unit, so that columns line up. */
export function glyphs(text: string): string {
  return text
    .split("")
    .map((unit) => {
      const code = unit.charCodeAt(0);
      if (code < 32 || unit in pictures) return pictures[unit] ?? String.fromCharCode(0x2400 + code);
      return /[\p{C}\p{Z}\p{M}]/u.test(unit) ? "▯" : unit;
    })
    .join("");
}

export function byLine(a: Location, b: Location): number {
  return a.file.localeCompare(b.file) || a.line - b.line;
}

function describeSide(run: Run, own: boolean, language: Language): Side {
  const say = replayMessages[language];
  const length = stepCount(run);
  const bits = "states" in run;
  const remarks = [
    length === 0 && (bits ? say.noStates : !run.unplaced && say.noComparisons),
    !bits && run.unplaced && say.unplaced,
    run.cut && say.cut,
    run.ending && say.endings[run.ending],
  ];
  return {
    run,
    own,
    title: feedbackMessages[language][own ? "yours" : "reference"],
    tally: (bits ? say.charactersRead(length) : say.comparisonCount(length)) + (run.cut ? ` ${say.andMore}` : ""),
    remarks: remarks.filter((remark) => typeof remark === "string"),
  };
}

/** Two right solutions may compare in different orders; where the pattern goes next says more. */
function laterWindow(student: WindowsRun, reference: WindowsRun, language: Language): string[] {
  const [own, right] = [student, reference].map(({ sweeps }) => windowsOf(stepsOf(sweeps)).map(({ shift }) => shift));
  const index = own.findIndex((shift, at) => at < right.length && shift !== right[at]);
  return index > 0 ? [replayMessages[language].movesApart(own[index - 1], own[index], right[index])] : [];
}

function describeParting({ student, reference, names }: Replay, index: number, language: Language): string[] {
  const say = replayMessages[language];
  if (student && reference && "sweeps" in student && "sweeps" in reference) {
    const [own, right]: (Step | undefined)[] = [student, reference].map(({ sweeps }) => stepsOf(sweeps)[index]);
    const does = (step: Step | undefined): string =>
      step
        ? say.compares(`${names[0]}[${step.shift + step.offset}]`, `${names[1]}[${step.offset}]`)
        : say.comparesNoMore;
    const sentence = say.partAtComparison(index + 1, does(own), does(right));
    return [sentence, ...(own && right ? laterWindow(student, reference, language) : [])];
  }
  const state = (run: Run | undefined): string => {
    const digits = run && "states" in run && run.states[index];
    return digits ? say.hasState([...digits].reverse().join("")) : say.hasNoState;
  };
  return [say.partAtCharacter(`${names[0]}[${index}]`, state(student), state(reference))];
}

function describeAgreement({ student, reference, costly }: Replay, language: Language): string {
  const say = replayMessages[language];
  if (student?.cut || reference?.cut) return say.sameSoFar;
  if (student?.ending === "stopped") return say.sameUntilStuck;
  return costly ? say.sameButCostly : say.same;
}

function firstStepIn(run: Run | undefined, window: number | undefined): number | undefined {
  const index = run && "sweeps" in run ? stepsOf(run.sweeps).findIndex(({ shift }) => shift === window) : -1;
  return index < 0 ? undefined : index;
}

export function narrate(replay: Replay, sources: GradedStudent["sources"], language: Language): Narration {
  const { student, reference, places, fork } = replay;
  // The verdict has already said how the windows part.
  const parting = fork ? undefined : partingOf(replay);
  const step = typeof parting === "number" ? parting : undefined;
  const marks = fork ? [firstStepIn(student, fork.student), firstStepIn(reference, fork.reference)] : [step, step];
  const sentences = step === undefined ? [] : describeParting(replay, step, language);
  if (parting === "never") sentences.push(describeAgreement(replay, language));
  if (!reference) sentences.push(replayMessages[language].noReference);
  return {
    sides: [student, reference].flatMap((run, index) =>
      run ? { ...describeSide(run, index === 0, language), parting: marks[index] } : [],
    ),
    parting: marks[0] ?? marks[1],
    sentences,
    lines: places.map(({ file, line }) => {
      const source = sources.find(({ path }) => path === file)?.text ?? "";
      return { file, line, code: clip(sourceLines(source)[line - 1]?.trim() ?? "", 160) };
    }),
  };
}
