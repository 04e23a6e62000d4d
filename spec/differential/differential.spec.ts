import fc from "fast-check";
import { Lazy } from "ruby-enumerable";
import { changes } from "../support/changes";
import { answer, chains, folds, ranges } from "../support/programs";
import { startReferee } from "../support/ruby";
import { answerTo } from "../support/run";
import { texts } from "../support/texts";

// `npm run fuzz` sets these to go deep, from a new seed.
const PROGRAMS = Number(process.env.FUZZ_PROGRAMS ?? 4000);
const SEED = process.env.FUZZ_SEED === "random" ? undefined : Number(process.env.FUZZ_SEED ?? 1);

const plain = (value) => (value instanceof Lazy ? value.first(50) : value);

/** What a value is now, whatever happens to it later. */
function copy(value) {
  if (Array.isArray(value)) return Array.from(value, copy);
  if (value instanceof Set) return new Set(Array.from(value, copy));
  return value instanceof Map ? new Map(Array.from(value, copy)) : value;
}

let askRuby;
beforeAll(async () => {
  askRuby = await startReferee();
}, 60_000);

test.each([
  ["chains of methods give Ruby's result, block calls and pulls", chains, 0.75],
  ["operators fold as Ruby's do", folds, 0.1],
  ["ranges answer as Ruby's do", ranges, 0.15],
  ["changes to a List, a Hash and a HashSet leave what Ruby's leave", changes, 0.3],
  ["split, scan and lines cut a text as Ruby's do", texts, 0.5],
])(
  "%s",
  (_, programs, share) => {
    const agreesWithRuby = fc.property(programs, ({ rb, ts }) => {
      expect(answerTo(ts, { answer, plain, copy })).toBe(askRuby(rb));
    });
    fc.assert(agreesWithRuby, { seed: SEED, numRuns: Math.ceil(PROGRAMS * share) });
  },
  3_600_000,
);
