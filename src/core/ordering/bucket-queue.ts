/** A priority queue for small integer keys, with constant-time removal. Ties: last in, first out. */
export class BucketQueue {
  private readonly head: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly keys: Int32Array;
  private least = 0;

  constructor(capacity: number, largestKey: number) {
    this.head = new Int32Array(largestKey + 1).fill(-1);
    this.next = new Int32Array(capacity);
    this.previous = new Int32Array(capacity);
    this.keys = new Int32Array(capacity);
  }

  insert(item: number, key: number): void {
    const first = this.head[key];
    this.next[item] = first;
    this.previous[item] = -1;
    if (first >= 0) this.previous[first] = item;
    this.head[key] = item;
    this.keys[item] = key;
    this.least = Math.min(this.least, key);
  }

  remove(item: number): void {
    const before = this.previous[item];
    const after = this.next[item];
    if (before >= 0) this.next[before] = after;
    else this.head[this.keys[item]] = after;
    if (after >= 0) this.previous[after] = before;
  }

  /** The queue must not be empty. */
  takeLeast(): number {
    while (this.head[this.least] < 0) this.least++;
    const item = this.head[this.least];
    this.remove(item);
    return item;
  }
}
