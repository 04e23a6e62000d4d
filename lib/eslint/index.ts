import type { Linter, Rule } from "eslint";
import { rubyMeaning } from "./ruby-meaning.js";

/** The name by which ESLint knows the plugin. */
export const meta: { name: string } = { name: "ruby-enumerable" };

/** `ruby-meaning` reports a call on a List, Hash or HashSet that has JS's meaning where Ruby's differs. */
export const rules: { "ruby-meaning": Rule.RuleModule } = {
  "ruby-meaning": rubyMeaning as unknown as Rule.RuleModule,
};

/** `porting` turns the rule on. It is for ported files, and needs typescript-eslint's typed parser. */
export const configs: { porting: Linter.Config } = {
  porting: { name: "ruby-enumerable/porting", rules: { "ruby-enumerable/ruby-meaning": "error" } },
};

const plugin: { meta: typeof meta; rules: typeof rules; configs: typeof configs } = {
  meta,
  rules,
  configs,
};
configs.porting.plugins = { "ruby-enumerable": plugin };

export default plugin;
