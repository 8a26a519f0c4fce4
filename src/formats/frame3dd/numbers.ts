import { errorAt, integerFrom, numberFrom } from "../reading";

/** A Frame3DD file after its title: one stream of numbers, whatever the lines and punctuation. */
export class NumberStream {
  private readonly words: { word: string; line: number }[];
  private next = 0;

  constructor(lines: readonly string[], firstLine: number) {
    this.words = lines.flatMap((line, k) =>
      (line.replace(/[#%?].*/, "").match(/[^\s,;"']+/g) ?? []).map((word) => ({
        word,
        line: firstLine + k,
      })),
    );
  }

  get isAtEnd(): boolean {
    return this.next === this.words.length;
  }

  /** Of the number read last. */
  get line(): number {
    return this.words[this.next - 1]?.line ?? 1;
  }

  number(what: string): number {
    return numberFrom(this.take(what), this.line, what);
  }

  numbers(count: number, what: string): number[] {
    return Array.from({ length: count }, () => this.number(what));
  }

  integer(what: string, least = 0, most = Infinity): number {
    return integerFrom(this.take(what), this.line, what, least, most);
  }

  /** A count, then that many records. */
  records<T>(what: string, read: (index: number, count: number) => T): T[] {
    const count = this.integer(`the number of ${what}`);
    if (count > this.words.length - this.next)
      throw errorAt(this.line, `the file is too short to hold ${count} ${what}`);
    return Array.from({ length: count }, (_, index) => read(index, count));
  }

  private take(what: string): string {
    if (this.isAtEnd) throw errorAt(this.line, `the file ends before ${what}`);
    return this.words[this.next++].word;
  }
}
