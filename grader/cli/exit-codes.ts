export const exitCodes = { done: 0, notPassed: 1, usage: 2, graderFault: 3 } as const;
