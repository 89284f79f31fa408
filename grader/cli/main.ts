#!/usr/bin/env node
const runProgram = (): Promise<unknown> => import("./program.ts");

// A check waits longest for its sandbox, so that starts before anything else is loaded.
if (process.argv[2] === "check") await (await import("../sandbox/early-subprocess.ts")).withEarlySubprocess(runProgram);
else await runProgram();

export {};
