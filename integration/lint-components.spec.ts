import { execFileSync } from "node:child_process";
import { join } from "node:path";

test.each(["vue", "svelte"])(
  "a .%s component gets its import inside the script, and needs types",
  (ending) => {
    // In a Node of its own, because Jest cannot load Svelte's parser.
    const script = join(__dirname, "components/lint-component.mjs");
    const output = execFileSync(process.execPath, [script, ending], { encoding: "utf8" });
    expect(JSON.parse(output)).toEqual({
      fixed: [expect.stringMatching(/^<script[^>]*>\s*import \{ div \}.*\n.*div\(7, 2\)/)],
      withoutTypes: expect.stringContaining("needs types"),
      inJavaScript: [],
    });
  },
  120_000,
);
