const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/**
 * 48 bits of `text`, as 8 characters that need no escaping in a URL. It tells accidents apart, and
 * does not stand up to a forger. Cursors hold these, so no constant or step may ever change.
 */
export function hash(text: string): string {
  let low = text.length;
  let high = 1;
  let digits = "";
  for (let index = 0; digits.length < 8; index++) {
    // A step can be undone, so none of the 64 bits of state is lost. Those past the text give digits.
    const isPast = index >= text.length;
    low = Math.imul((low + high) ^ (isPast ? 0 : text.charCodeAt(index)), 0x85ebca6b);
    low ^= low >>> 15;
    high = Math.imul(high + low, 0xc2b2ae35);
    high ^= high >>> 13;
    if (isPast) digits += DIGITS[high >>> 26];
  }
  return digits;
}

export const splitHashes = (joined: string): string[] => joined.match(/.{8}/g) ?? [];
