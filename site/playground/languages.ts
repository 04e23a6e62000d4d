import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { ruby } from "@codemirror/legacy-modes/mode/ruby";
import { linter, lintKeymap } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { askCompiler } from "./compiler";

// What an editor knows of each language. Editor.vue has the colours, for light and for dark.

const highlighting = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, class: "keyword" },
    { tag: [tags.string, tags.regexp], class: "string" },
    {
      tag: [
        tags.number,
        tags.bool,
        tags.null,
        tags.atom,
        tags.typeName,
        tags.className,
        tags.tagName,
      ],
      class: "constant",
    },
    { tag: tags.comment, class: "comment" },
  ]),
);

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  if (!context.explicit && !context.matchBefore(/[a-z_$.][\w$]*/i)) return null;
  const { pos } = context;
  const source = context.state.doc.toString();
  const describe = async ({ label }: { label: string }): Promise<Node | null> => {
    const text = await askCompiler("description", source, pos, label);
    return text ? document.createTextNode(text.replace(/\s+/g, " ")) : null;
  };
  const entries = await askCompiler("completions", source, pos);
  return {
    from: context.matchBefore(/[\w$]*/)?.from ?? pos,
    options: entries.map((entry) => ({ ...entry, info: describe })),
    validFor: /^[\w$]*$/,
  };
}

const typeErrors = linter(
  async ({ state }) => {
    const errors = await askCompiler("errors", state.doc.toString());
    return errors.map((error) => ({ ...error, severity: "error" }));
  },
  { delay: 400 },
);

export interface Language {
  readonly always: Extension;
  /** What needs a download, and so waits until the editor is first used. */
  readonly onceUsed: Extension;
}

export const RUBY: Language = { always: [StreamLanguage.define(ruby), highlighting], onceUsed: [] };

export const TYPESCRIPT: Language = {
  always: [javascript({ typescript: true }), highlighting],
  onceUsed: [
    typeErrors,
    keymap.of(lintKeymap),
    autocompletion({ override: [complete], maxRenderedOptions: 300 }),
  ],
};
