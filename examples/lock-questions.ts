import type { LockFile } from "./lock-file";

/** What `npm start` asks of a lock file. It prints the source of each function beside its result. */
export const QUESTIONS: Record<string, (lock: LockFile) => unknown> = {
  "How many packages are there?": (lock) => lock.count(),

  "How many dependencies do they have in all?": (lock) =>
    lock.inject(0, (total, pkg) => total + pkg.dependencies),

  "Which come first?": (lock) => lock.map((pkg) => pkg.name).first(3),

  "How many depend on nothing?": (lock) => lock.select((pkg) => pkg.dependencies === 0).size,

  "Which is the first with over 20 dependencies?": (lock) =>
    lock.find((pkg) => pkg.dependencies > 20)?.name,

  "Which licenses are the most common?": (lock) =>
    lock
      .groupBy((pkg) => pkg.license)
      .transformValues((packages) => packages.size)
      .maxBy(3, ([, count]) => count),

  "Which names end in -cli or -parser?": (lock) =>
    lock.map((pkg) => pkg.name).grep(/-(cli|parser)$/),

  "What are the first versions, in rows of three?": (lock) =>
    lock
      .map((pkg) => pkg.version)
      .eachSlice(3)
      .first(2),

  "Which have the most dependencies, ranked from 1?": (lock) =>
    lock
      .maxBy(3, (pkg) => pkg.dependencies)
      .each()
      .withIndex(1)
      .map(([pkg, rank]) => `${rank}. ${pkg.name}`),

  "Which are the first two below 1.0? A lazy chain reads no further than it must.": (lock) =>
    lock
      .lazy()
      .select((pkg) => pkg.version.startsWith("0."))
      .map((pkg) => `${pkg.name}@${pkg.version}`)
      .first(2),
};
