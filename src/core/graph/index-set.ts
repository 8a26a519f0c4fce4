/** A set of small integers that empties in constant time, so that many searches can share one. */
export class IndexSet {
  private readonly stamps: Int32Array;
  private current = 1;

  constructor(capacity: number) {
    this.stamps = new Int32Array(capacity);
  }

  has(index: number): boolean {
    return this.stamps[index] === this.current;
  }

  /** Returns whether the index is new to the set. */
  add(index: number): boolean {
    if (this.has(index)) return false;
    this.stamps[index] = this.current;
    return true;
  }

  clear(): void {
    this.current++;
  }
}
