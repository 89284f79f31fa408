import { basename } from "node:path";
import { describeError, UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { formatNumber } from "../../base/numbers.ts";
import { resolveCourseOptions } from "../../cli/options.ts";
import type { RaceOptions } from "../../cli/race.ts";
import type { Exercise } from "../../course/course.ts";
import { inLanguage } from "../../course/define.ts";
import { Packs } from "../../judge/pack/packs.ts";
import { raceMessages } from "../../report/messages/race.ts";
import { replayMessages } from "../../report/messages/replay.ts";
import type { Entry, RaceResult } from "../../report/race/result.ts";
import { supportsColour } from "../../report/terminal/colour.ts";
import { startProgress } from "../../report/terminal/progress.ts";
import { renderRace } from "../../report/terminal/race.ts";
import { Pool } from "../../sandbox/pool.ts";
import { visible } from "../../sandbox/runtimes/javascript/show.ts";
import { readWork } from "../shared/student-programs.ts";
import { writePage } from "../shared/write-page.ts";
import { occurrences } from "./disagreement.ts";
import { type Entrant, findEntrants } from "./entrants.ts";
import { countWide, narrow } from "./narrow.ts";
import { raceLimits } from "./race-runner.ts";
import { type Race, runEntrant } from "./run-entrant.ts";
import { allOnceSettled } from "./settle.ts";
import { patternFor, readRaceText } from "./text.ts";

const shownPositions = 10;
/** Shared among the searches, so that a whole course races on a few megabytes in minutes. */
const tracedSteps = { inAll: 24_000_000, leastForEach: 1_000_000 };

/** One broken exercise costs the others nothing. */
function loads(exercise: Exercise): boolean {
  try {
    return Boolean(exercise.definition());
  } catch (error) {
    console.error(`motif: ${visible(describeError(error), true)}`);
    return false;
  }
}

function prepareRace(options: RaceOptions, language: Language): Omit<Race, "mostTracedSteps"> {
  const say = raceMessages[language];
  const source = readRaceText(options.text, language);
  const { text } = source;
  const pattern = patternFor(source, options.pattern);
  if (pattern === "") throw new UsageError(say.emptyPattern);
  const right = occurrences(text, pattern);
  if (right.length > raceLimits.matches) throw new UsageError(say.tooMany(formatNumber(raceLimits.matches, language)));
  const narrowed = countWide(text + pattern) > 0 ? narrow(text, pattern) : undefined;
  return { source, input: { text, pattern }, narrowed, right, language };
}

async function runAll(entrants: Entrant[], race: Race, pool: Pool): Promise<Entry[]> {
  const progress = startProgress(2 * entrants.length, raceMessages[race.language].racing);
  const runs = entrants.map((entrant) => pool.use((sandbox) => runEntrant(sandbox, entrant, race, progress.advance)));
  return allOnceSettled(runs).finally(progress.stop);
}

export async function runRace(paths: string[], options: RaceOptions): Promise<void> {
  const { course, exercises, language } = await resolveCourseOptions(options);
  const race = prepareRace(options, language);
  const pool = new Pool(options.jobs);
  const packs = new Packs(course, pool);
  const submission = await readWork(paths, packs);
  const hold = async (): Promise<Entry[]> => {
    const entrants = await findEntrants(submission, options.exercise ? exercises : exercises.filter(loads), {
      packs,
      pool,
      references: options.references,
      language,
    });
    const nobody = paths.length > 0 ? entrants.every(({ author }) => author !== "student") : entrants.length === 0;
    if (nobody) throw new UsageError(raceMessages[language].noSearch(paths.join(", ") || "."));
    const share = Math.max(tracedSteps.leastForEach, tracedSteps.inAll / entrants.length);
    return runAll(entrants, { ...race, mostTracedSteps: options.exact ? Infinity : share }, pool);
  };
  const entries = await hold().finally(() => pool.close());

  const { text, records } = race.source;
  const result: RaceResult = {
    schemaVersion: 1,
    text: {
      file: basename(options.text),
      format: records ? "fasta" : "text",
      length: text.length - (records ? records.length - 1 : 0),
      records: records?.length,
      charactersAbove255: countWide(text),
    },
    pattern: race.input.pattern,
    matches: race.right.length,
    firstPositions: race.right.slice(0, shownPositions),
    entries,
  };
  const terminal = { language, colour: supportsColour(process.stdout), width: process.stdout.columns || 100 };
  process.stdout.write(options.json ? `${JSON.stringify(result, null, 2)}\n` : renderRace(result, terminal));
  if (!options.out) return;
  const { renderRacePage } = await import("../../report/html/race-page.ts");
  const page = renderRacePage(result, { course: inLanguage(course.title, language), language });
  const path = await writePage(options.out, "race.html", page, language);
  if (!options.json) console.log(`\n${replayMessages[language].pageWritten(path)}`);
}
