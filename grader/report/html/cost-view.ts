import type { Language } from "../../base/language.ts";
import { formatNumber } from "../../base/numbers.ts";
import type { CostSeries } from "../../judge/result.ts";
import { feedbackMessages } from "../messages/feedback.ts";
import { type CostChart, costChart } from "./cost-chart.ts";

type CostRow = Record<"size" | "student" | "reference" | "budget", string> & { over: boolean };
type SeriesName = Pick<CostSeries, "family" | "within"> & { measure: string; function?: string };

export interface CostView {
  charts: (SeriesName & { chart: CostChart; rows: CostRow[] })[];
  others: (SeriesName & CostRow)[];
}

const maxCharts = 2;

function costRow(point: CostSeries["points"][number], within: boolean, language: Language): CostRow {
  const { size, student, reference, budget } = point;
  return {
    size: formatNumber(size, language),
    student: student === null ? feedbackMessages[language].stopped : formatNumber(student, language),
    reference: formatNumber(reference, language),
    budget: formatNumber(budget, language),
    over: !within && (student === null || student > budget),
  };
}

/** Exceeded series get the charts, or else the first count of comparisons; each of the others gets a line. */
export function costView(cost: CostSeries[], language: Language): CostView | undefined {
  const rank = ({ within, measure }: CostSeries): number => (within ? 2 : 0) + (measure === "steps" ? 1 : 0);
  const ranked = cost.filter(({ points }) => points.length > 0).sort((a, b) => rank(a) - rank(b));
  if (ranked.length === 0) return undefined;
  const chartCount = Math.min(maxCharts, ranked.filter(({ within }) => !within).length || 1);
  const severalFunctions = new Set(ranked.map((series) => series.function)).size > 1;
  const name = (series: CostSeries): SeriesName => ({
    family: series.family,
    within: series.within,
    measure: feedbackMessages[language][series.measure],
    function: severalFunctions ? series.function : undefined,
  });
  return {
    charts: ranked.slice(0, chartCount).map((series) => ({
      ...name(series),
      chart: costChart(series, language),
      rows: series.points.map((point) => costRow(point, series.within, language)),
    })),
    others: ranked.slice(chartCount).map((series) => ({
      ...name(series),
      ...costRow(series.points[series.points.length - 1], series.within, language),
    })),
  };
}
