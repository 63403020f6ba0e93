/** Objects are never turned into text: that can throw, or print a million items. */
const describe = (value: unknown): string => {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return `array(${value.length})`;
  return Object(value) === value ? typeof value : String(value);
};

/** Throws the library's one form of message: the argument, its rule, and the value received. */
export function refuse(argument: string, rule: string, value: unknown, Kind = TypeError): never {
  throw Kind(`${argument} must be ${rule}, got ${describe(value)}`);
}
