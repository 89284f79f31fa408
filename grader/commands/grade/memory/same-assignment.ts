// An output folder is one assignment. What the teacher decided for it must not cross to the next.
import { UsageError } from "../../../base/errors.ts";
import type { Layout } from "../../../intake/submission.ts";
import { holdsManualInput } from "../../../marks/manual.ts";
import { hasChanged } from "../options/recall.ts";
import type { GradeRequest } from "../request.ts";
import { flagOf, type OptionName } from "../store/options-file.ts";
import type { Survey } from "../survey.ts";
import { compareAssignments } from "./assignment-signs.ts";
import { memoryMessages } from "./messages.ts";
import type { ClassRecord } from "./record.ts";

const ownOptions: OptionName[] = ["exercise", "roster", "column", "deadline", "cutoff"];

/** Gives the record to go on from. Another assignment takes the folder over only if it would inherit nothing. */
export async function checkSameAssignment(
  record: ClassRecord | undefined,
  incoming: Survey[],
  layout: Layout,
  request: GradeRequest,
): Promise<{ record?: ClassRecord; notices: string[] }> {
  const { out, manual, language, recalled } = request;
  const messages = memoryMessages[language];
  const { sign, sameWork } = (record && compareAssignments(record, incoming, layout, request)) ?? {};
  if (!sign) return { record, notices: [] };
  const isNewFile = recalled.options.manual !== undefined && hasChanged("manual", recalled);
  if (manual !== undefined && !isNewFile && (await holdsManualInput(manual, language)))
    throw new UsageError(messages.otherAssignment(out, sign, messages.manualMarksOf(manual)));
  // The same work with other exercises is a correction of --exercise.
  if (sameWork) return { record, notices: [] };
  const inherited = ownOptions.filter((name) => recalled.repeated.includes(name)).map((name) => `--${flagOf(name)}`);
  if (inherited.length > 0) throw new UsageError(messages.otherAssignment(out, sign, inherited.join(", ")));
  return { notices: [messages.takenOver(sign)] };
}
