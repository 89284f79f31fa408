import { basename } from "node:path";
import { allOnceSettled } from "../../base/concurrency.ts";
import { describeError, UsageError } from "../../base/errors.ts";
import { formatNumber } from "../../base/numbers.ts";
import { visible } from "../../base/text.ts";
import type { Exercise } from "../../course/course.ts";
import { inLanguage } from "../../course/text.ts";
import { Packs } from "../../judge/pack/packs.ts";
import { raceMessages } from "../../report/messages/race.ts";
import type { Entry, RaceResult } from "../../report/race/result.ts";
import { supportsColour } from "../../report/terminal/colour.ts";
import { startProgress } from "../../report/terminal/progress.ts";
import { renderRace } from "../../report/terminal/race.ts";
import { Pool } from "../../sandbox/pool.ts";
import type { CourseRequest } from "../shared/course-request.ts";
import { commandMessages } from "../shared/messages.ts";
import { readWork } from "../shared/student-programs.ts";
import { writePage } from "../shared/write-page.ts";
import { occurrences } from "./disagreement.ts";
import { type Entrant, findEntrants } from "./entrants.ts";
import { countWide, narrow } from "./narrow.ts";
import { raceLimits } from "./race-runner.ts";
import { type Race, runEntrant } from "./run-entrant.ts";
import { patternFor, readRaceText } from "./text.ts";

export interface RaceRequest extends CourseRequest {
  paths: string[];
  /** The exercises were named, so one that does not load is an error. */
  named: boolean;
  /** The path of the file to search in. */
  text: string;
  pattern: string;
  references: boolean;
  /** Count comparisons on the whole text, however long. */
  exact?: boolean;
  jobs?: number;
  json?: boolean;
  /** The page to write, or its folder. */
  out?: string;
}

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

function prepareRace(request: RaceRequest): Omit<Race, "mostTracedSteps"> {
  const { language } = request;
  const say = raceMessages[language];
  const source = readRaceText(request.text, language);
  const { text } = source;
  const pattern = patternFor(source, request.pattern);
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

export async function runRace(request: RaceRequest): Promise<void> {
  const { course, exercises, language, paths } = request;
  const race = prepareRace(request);
  const pool = new Pool(request.jobs);
  const packs = new Packs(course, pool);
  const work = await readWork(paths, packs);
  const hold = async (): Promise<Entry[]> => {
    const entrants = await findEntrants(work, request.named ? exercises : exercises.filter(loads), {
      packs,
      pool,
      references: request.references,
      language,
    });
    const nobody = paths.length > 0 ? entrants.every(({ author }) => author !== "student") : entrants.length === 0;
    if (nobody) throw new UsageError(raceMessages[language].noSearch(paths.join(", ") || "."));
    const share = Math.max(tracedSteps.leastForEach, tracedSteps.inAll / entrants.length);
    return runAll(entrants, { ...race, mostTracedSteps: request.exact ? Infinity : share }, pool);
  };
  const entries = await hold().finally(() => pool.close());

  const { text, records } = race.source;
  const result: RaceResult = {
    schemaVersion: 1,
    text: {
      file: basename(request.text),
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
  process.stdout.write(request.json ? `${JSON.stringify(result, null, 2)}\n` : renderRace(result, terminal));
  if (!request.out) return;
  const { renderRacePage } = await import("../../report/html/race-page.ts");
  const page = renderRacePage(result, { course: inLanguage(course.title, language), language });
  const path = await writePage(request.out, "race.html", page, language);
  if (!request.json) console.log(`\n${commandMessages[language].pageWritten(path)}`);
}
