/**
 * Wakes all who wait, and then forgets them. Racing against a long-lived promise would not: it
 * keeps a little memory for every wait.
 */
export class Signal {
  private promise: Promise<void> | undefined;
  private resolve: (() => void) | undefined;

  wait(): Promise<void> {
    return (this.promise ??= new Promise((resolve) => (this.resolve = resolve)));
  }

  wake(): void {
    this.resolve?.();
    this.promise = this.resolve = undefined;
  }
}
