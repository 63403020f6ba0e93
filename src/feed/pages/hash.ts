const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/**
 * 48 bits of `text`, as 8 characters that need no escaping in a URL. It tells accidents apart, and
 * does not stand up to a forger. Cursors hold these, so no constant or step may ever change.
 */
export function hash(text: string): string {
  let low = text.length;
  let high = 1;
  // Each step can be undone, so none of the 64 bits of state is lost.
  const stir = (code: number): number => {
    low = Math.imul((low + high) ^ code, 0x85ebca6b);
    low ^= low >>> 15;
    high = Math.imul(high + low, 0xc2b2ae35);
    high ^= high >>> 13;
    return high;
  };
  for (let index = 0; index < text.length; index++) stir(text.charCodeAt(index));
  let digits = "";
  while (digits.length < 8) digits += DIGITS[stir(0) >>> 26];
  return digits;
}

export const splitHashes = (joined: string): string[] => joined.match(/.{8}/g) ?? [];
