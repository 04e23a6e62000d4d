// `npm run example maxBy` runs one method's examples, on lib/ and on real Ruby, without Jest.
import { camelCase, examples } from "./examples";
import { startReferee } from "./ruby";
import { expectAnswer, outcomeOf } from "./run";

async function tryExamples(name = "") {
  const chosen = examples.filter(({ file }) => `/${camelCase(file)}`.endsWith(`/${name}`));
  if (chosen.length === 0) throw new Error(`No file in spec/examples is named after "${name}".`);
  const askRuby = await startReferee();
  for (const example of chosen) {
    const { source, expected, ruby, rubyGives } = example;
    expectAnswer(example, source, outcomeOf(example), expected);
    if (ruby) expectAnswer(example, ruby, { answer: askRuby(ruby) }, rubyGives ?? expected);
  }
  console.log(`${chosen.length} examples pass.`);
}

tryExamples(process.argv[2]).catch((error) => {
  console.error(error.message, error.cause ?? "");
  process.exitCode = 1;
});
