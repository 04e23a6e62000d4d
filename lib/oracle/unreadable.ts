import { isArray, isMap, isPlainObject, isSet } from "../values/guards.js";

/** Stands for a value that cannot be compared. It agrees with nothing, and where it counts it is a TypeError. */
export class Unreadable {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

/** Throws if there is an Unreadable in some data, at any depth. */
export function refuseUnreadable(data: unknown, path: string): void {
  const reached = new Set([data]);
  for (const value of reached) {
    if (value instanceof Unreadable) throw new TypeError(`cannot compare ${path}: ${value.reason}`);
    const isCollection = isArray(value) || isSet(value) || isMap(value);
    const parts = isCollection ? value : isPlainObject(value) ? Object.values(value) : [];
    for (const part of parts) reached.add(part);
  }
}
