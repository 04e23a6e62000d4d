// npm start [-- path/to/package-lock.json]
import { resolve } from "node:path";
import { LockFile } from "./lock-file";

function report(lock: LockFile): string[] {
  const links = lock.inject(0, (total, { dependencies }) => total + dependencies);
  const licenses = lock
    .groupBy(({ license }) => license)
    .maxBy(3, ([, packages]) => packages.size)
    .map()
    .withIndex(1, ([license, packages], rank) => `  ${rank}. ${license}: ${packages.size}`);
  const scopes = lock
    .map(({ name }) => name)
    .grep(/^@/, (name) => name.split("/")[0])
    .uniq()
    .eachSlice(6)
    .map((row) => `  ${row.join(" ")}`);
  const unstable = lock
    .lazy()
    .select(({ version }) => version.startsWith("0."))
    .map(({ name, version }) => `  ${name}@${version}`)
    .first(3);

  const section = (title: string, lines: string[]): string[] => [
    title,
    ...(lines.length > 0 ? lines : ["  none"]),
  ];
  return [
    `${lock.count()} packages, with ${links} dependencies between them`,
    ...section("Most common licenses", licenses),
    ...section("Scopes", scopes),
    ...section("The first packages below 1.0", unstable),
  ];
}

const [given] = process.argv.slice(2);
// npm runs a script in the project's folder, and INIT_CWD is where the user was.
const path = given
  ? resolve(process.env.INIT_CWD ?? "", given)
  : resolve(__dirname, "../package-lock.json");
try {
  console.log(report(LockFile.read(path)).join("\n"));
} catch (error) {
  console.error(
    `Cannot read ${given ?? "package-lock.json"}: ${(error as Error).message.replace(/\s+/g, " ")}`,
  );
  process.exitCode = 1;
}
