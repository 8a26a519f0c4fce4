/** Adds up the milliseconds spent under each name. */
export class Stopwatch {
  readonly totals: Record<string, number> = {};

  time<T>(name: string, work: () => T): T {
    const start = performance.now();
    const result = work();
    this.totals[name] = (this.totals[name] ?? 0) + performance.now() - start;
    return result;
  }
}
