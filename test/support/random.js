/** A repeatable stand-in for Math.random: the Park–Miller generator. */
export function lehmer(seed) {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}
