/**
 * Makes `return` and `throw` call `leave` first. A generator's own `finally` would not do: it never
 * runs before the first read, and it waits behind a read that is stalled. `leave` must end that read.
 */
export function leavable<T>(
  generator: AsyncGenerator<T, void, undefined>,
  leave: () => unknown,
): AsyncGenerator<T, void, undefined> {
  for (const method of ["return", "throw"] as const) {
    const native = generator[method].bind(generator);
    generator[method] = async (value: undefined) => {
      const leaving = leave();
      const step = native(value);
      // Both finish before either's error is thrown, and the generator's comes first.
      await Promise.allSettled([step, leaving]);
      await step;
      await leaving;
      return step;
    };
  }
  return generator;
}
