import { hasMethod } from "../../core/values.js";

/** The prototype that first gave `source` a method, which tells whether it has been replaced. */
export function baseOf(source: object, method: PropertyKey): Record<PropertyKey, unknown> {
  const parent = Object.getPrototypeOf(source);
  return hasMethod(parent, method) ? baseOf(parent, method) : Object(source);
}
