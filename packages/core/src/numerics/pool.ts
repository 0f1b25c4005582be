/** Working objects by size, for reuse. One that is out is never given out again, so a model may call the library. */
export class Pool<T> {
  private readonly idle: (T | undefined)[] = [];
  private readonly create: (size: number) => T;

  constructor(create: (size: number) => T) {
    this.create = create;
  }

  take(size: number): T {
    const item = this.idle[size] ?? this.create(size);
    this.idle[size] = undefined;
    return item;
  }

  give(size: number, item: T): void {
    this.idle[size] = item;
  }
}
