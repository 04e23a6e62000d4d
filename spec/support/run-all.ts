// A script that runs every example on whichever "ruby-enumerable" it finds. ../../.ci/packed.mjs uses it.
import { examples } from "./examples";
import { outcomeOf } from "./run";

const failures = examples.filter((example) => outcomeOf(example).answer !== example.expected);
for (const example of failures) {
  const { answer, errors } = outcomeOf(example);
  console.error(`${example.file}: ${example.source}\n  gives ${answer}`, ...errors.slice(-1));
}
console.log(`${examples.length - failures.length} examples agree`);
process.exitCode = failures.length > 0 ? 1 : 0;
