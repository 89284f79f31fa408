// The geometry of a cost chart, in the units of its viewBox.
import type { Language } from "../../base/language.ts";
import { formatShort } from "../../base/numbers.ts";
import type { CostSeries } from "../../judge/result.ts";

interface Point {
  x: number;
  y: number;
}

export interface CostChart {
  student: string;
  reference: string;
  budget: string;
  /** The area under the budget. */
  allowed: string;
  dots: Point[];
  /** Where the run was stopped, and the dotted line that leads there. */
  stop?: Point & { lead: string };
  xTicks: { x: number; label: string }[];
  yTicks: { y: number; label: string }[];
}

const plot = { left: 46, right: 340, top: 14, bottom: 166 };
const minTickGap = 36;

/** 1, 2 or 5 times a power of ten, so that at most four steps reach `highest`. */
function roundStep(highest: number): number {
  const rough = Math.max(1, highest / 4);
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
}

function path(points: Point[]): string {
  return points.map(({ x, y }) => `${x},${y}`).join(" ");
}

export function costChart({ points }: CostSeries, language: Language): CostChart {
  const firstStopped = points.find(({ student }) => student === null);
  const highest = Math.max(1, ...points.flatMap(({ student, reference, budget }) => [student ?? 0, reference, budget]));
  // A stopped run is drawn at the top, clear of everything that was measured.
  const needed = firstStopped ? highest * 1.25 : highest;
  const step = roundStep(needed);
  const stepCount = Math.ceil(needed / step);
  const [smallest, largest] = [points[0].size, points[points.length - 1].size];
  const xOf = (size: number): number =>
    Math.round(
      plot.left + (plot.right - plot.left) * (largest > smallest ? (size - smallest) / (largest - smallest) : 0.5),
    );
  const yOf = (cost: number): number =>
    Math.round(plot.bottom - ((plot.bottom - plot.top) * cost) / (step * stepCount));
  const line = (key: "student" | "reference" | "budget"): Point[] =>
    points.flatMap(({ size, [key]: cost }) => (cost === null ? [] : [{ x: xOf(size), y: yOf(cost) }]));

  const xTicks: CostChart["xTicks"] = [];
  for (const { size } of points.toReversed()) {
    if (xTicks.every(({ x }) => x - xOf(size) >= minTickGap))
      xTicks.push({ x: xOf(size), label: formatShort(size, language) });
  }
  const dots = line("student");
  const stop = firstStopped && { x: xOf(firstStopped.size), y: plot.top };
  return {
    student: path(dots),
    reference: path(line("reference")),
    budget: path(line("budget")),
    allowed: path([{ x: xOf(smallest), y: plot.bottom }, ...line("budget"), { x: xOf(largest), y: plot.bottom }]),
    dots,
    stop: stop && { ...stop, lead: path([...dots.filter(({ x }) => x < stop.x).slice(-1), stop]) },
    xTicks,
    yTicks: Array.from({ length: stepCount + 1 }, (_, index) => ({
      y: yOf(index * step),
      label: formatShort(index * step, language),
    })),
  };
}
