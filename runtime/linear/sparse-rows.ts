const FIRST_CAPACITY = 64;

/** Rows with entries in any columns, built one after another. Each also has a value of its own. */
export class SparseRows {
  readonly values: number[] = [];
  /** The value of the row that is being built. */
  value = 0;

  private readonly ends: number[] = [];
  private columns = new Int32Array(FIRST_CAPACITY);
  private entries = new Float64Array(FIRST_CAPACITY);
  private count = 0;
  private start = 0;
  /** Where the open row has each column, if it has it. Stale places are told by their column. */
  private readonly places: Int32Array;

  /** `places` has an entry for each column, and may be shared with other rows. */
  constructor(places: Int32Array) {
    this.places = places;
  }

  clear(): this {
    this.values.length = this.ends.length = this.count = this.start = this.value = 0;
    return this;
  }

  add(column: number, entry: number): void {
    const place = this.places[column];
    if (place >= this.start && place < this.count && this.columns[place] === column) {
      this.entries[place] += entry;
      return;
    }
    if (this.count === this.columns.length) this.grow();
    this.places[column] = this.count;
    this.columns[this.count] = column;
    this.entries[this.count++] = entry;
  }

  private grow(): void {
    const [columns, entries] = [new Int32Array(2 * this.count), new Float64Array(2 * this.count)];
    columns.set(this.columns);
    entries.set(this.entries);
    [this.columns, this.entries] = [columns, entries];
  }

  endRow(): void {
    this.values.push(this.value);
    this.ends.push(this.count);
    [this.start, this.value] = [this.count, 0];
  }

  /** The product of one row with a vector. */
  dot(row: number, vector: Float64Array): number {
    const { columns, entries, ends } = this;
    let total = 0;
    for (let k = row > 0 ? ends[row - 1] : 0, end = ends[row]; k < end; k++) total += entries[k] * vector[columns[k]];
    return total;
  }
}
