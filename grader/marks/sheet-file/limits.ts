/** What a roster or a file of manual marks may hold. An open online course has tens of thousands of rows. */
export const sheetLimits = {
  /** Of the file, and of a workbook once unpacked. */
  megabytes: 50,
  rows: 100_000,
  columns: 2000,
  cells: 5_000_000,
};

export interface Extent {
  rows: number;
  columns: number;
  cells: number;
}

/** Thrown where a table's extent is known, and worded where its file is. */
export class TableTooLarge extends Error {
  constructor(readonly limit: keyof Extent) {
    super(`too many ${limit}`);
  }
}

export function checkExtent(extent: Extent): void {
  const passed = (["rows", "columns", "cells"] as const).find((limit) => extent[limit] > sheetLimits[limit]);
  if (passed) throw new TableTooLarge(passed);
}
