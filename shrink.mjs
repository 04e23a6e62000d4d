import { minify } from "terser";

// An application's minifier cannot shorten a property, since it cannot know who reads it. These are
// the library's alone: no user, engine or other copy of the package reads one, and none is reached
// through a string. Methods that lead to a user's block keep their names, for stack traces.
// CI runs the specs on the built package too, which a wrong name here would fail.
const NAMES = `
  args method runtime block takes through state items ask kind inner isLazy yieldsTwo pass make role
  waits listens most least outer isDone depth enumerator start order element list elements isEndless
  action addNumbers adopted advance answer appending array bits bucket byLowBits byParts byText caller
  check companion counts credit cut cutoff descend direction ensure enter fed few finish finite flush
  forget forwards found full greatest hasEndlessReceiver high holder holds indexed isDeferred
  isDistinct isMoving isOpened isOwn iterate keep lookUp lookahead low made makeRoom many match memo
  methods nature needsBlockBelow needsEnd opener partners passed places plain reserves retire returned
  rounds rule seen shortcutTo sizeOf skip startBits stop subject tail takeFed target total valuesOf
  waiting waitingKey wanted width winners wrap after left open isBetween hash trim others
`.match(/\w+/g);

// The letters that minified code is full of come first, which compresses best. `at` and `on` are real properties.
const SHORT_NAMES = ["", "t", "n"]
  .flatMap((end) =>
    [..."tneriosucfadhlpmygwbvxkjqzOESIANMTRLPCFDBUHKGVWJYZXQ"].map((start) => start + end),
  )
  .filter((name) => !["at", "in", "on"].includes(name));

const options = () => ({
  // Inlining a function would change what V8 optimises.
  compress: {
    ecma: 2022,
    toplevel: true,
    inline: 0,
    reduce_funcs: false,
    hoist_funs: true,
    passes: 2,
  },
  mangle: { properties: { regex: new RegExp(`^(${NAMES.join("|")})$`), builtins: true } },
  nameCache: {
    props: { props: Object.fromEntries(NAMES.map((name, at) => [`$${name}`, SHORT_NAMES[at]])) },
  },
  keep_classnames: true,
  keep_fnames: true,
  format: { beautify: true, indent_level: 2 },
});

/** A Rollup plugin that does what an application's minifier cannot. It leaves the tools' entry points alone. */
export const shrink = {
  name: "shrink",
  renderChunk: (code, { fileName }) =>
    /^(shared|async)\//.test(fileName) ? minify(code, options()) : null,
};
