/** As `Promise.all`, but fails only once all work has ended: work that outlived its pool would start a new sandbox. */
export async function allOnceSettled<Value>(work: Promise<Value>[]): Promise<Value[]> {
  await Promise.allSettled(work);
  return Promise.all(work);
}
