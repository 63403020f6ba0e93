interface Link<T> {
  item: T;
  next: Link<T> | undefined;
}

/** First in, first out. Linked, since an array's `shift` slows down as the array grows. */
export class Queue<T> {
  size = 0;
  private first: Link<T> | undefined;
  private last: Link<T> | undefined;

  add(item: T): void {
    const link = { item, next: undefined };
    if (this.last) this.last.next = link;
    else this.first = link;
    this.last = link;
    this.size++;
  }

  /** The queue must not be empty. */
  take(): T {
    const { item, next } = this.first as Link<T>;
    this.first = next;
    if (!next) this.last = undefined;
    this.size--;
    return item;
  }
}
