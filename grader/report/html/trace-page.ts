import type { Language } from "../../base/language.ts";
import type { GradedStudent } from "../../judge/result.ts";
import { feedbackMessages } from "../messages/feedback.ts";
import { studentPageMessages } from "../messages/pages.ts";
import { replayMessages } from "../messages/replay.ts";
import type { Trace } from "../replay/trace.ts";
import { figureView } from "./figure-view.ts";
import { replayView } from "./replay-view.ts";
import { definePage } from "./templates.ts";

const render = definePage({
  body: "trace",
  styles: ["student.css", "exercise.css", "figures.css", "source.css", "replay.css"],
  scripts: ["replay.js"],
});

export function renderTracePage(
  trace: Trace,
  context: { course: string; title: string; sources: GradedStudent["sources"]; language: Language },
): string {
  const { sources, language } = context;
  const { footer, input } = replayMessages[language];
  const { example, replay } = trace;
  const page = {
    ...trace,
    ...context,
    figure: example?.figure && figureView(example.figure, language),
    replay: replay && replayView(replay, sources, language),
  };
  return render(page, {
    ...feedbackMessages[language],
    ...studentPageMessages[language],
    smallestInput: input,
    footer,
  });
}
