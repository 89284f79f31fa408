/** Stands for a value that cannot be copied out of the sandbox: `function`, `symbol`, `Promise`, `Generator`… */
export class Opaque {
  constructor(readonly kind: string) {}
}
