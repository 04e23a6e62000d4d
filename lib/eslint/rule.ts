import { type Edit, keptApart, losesComment } from "./edits.js";
import { LintedFile } from "./file.js";
import type { Node } from "./syntax.js";
import { Types } from "./types.js";
import type { ParserServicesWithTypeInformation, TSESLint } from "@typescript-eslint/utils";

/** A way to get Ruby's meaning, under the words that the editor shows for it. */
export interface Fix {
  readonly label: string;
  /** What has to be true for the edit to be right, if it can change an answer. */
  readonly guess?: string;
  /** Nil where no edit is sure to compile. The report's message then has to do. */
  readonly edits: (Edit | undefined)[] | undefined;
}

export interface Finding<MessageId extends string> {
  readonly node: Node;
  readonly messageId: MessageId;
  readonly data?: Record<string, string>;
  readonly fixes?: Fix[];
  /** The guess of each fix that has none of its own. */
  readonly guess?: string;
}

export type TypedRule<MessageId extends string> = TSESLint.RuleModule<
  MessageId | "use",
  [{ plainArrays?: boolean }?],
  { requiresTypeChecking: boolean }
>;

/** Makes a rule that needs types. In a JavaScript file that has none, it does nothing. */
export function typedRule<MessageId extends string>(
  description: string,
  messages: Record<MessageId, string>,
  listen: (
    file: LintedFile,
    report: (finding: Finding<MessageId> | undefined) => void,
  ) => TSESLint.RuleListener,
): TypedRule<MessageId> {
  return {
    defaultOptions: [],
    meta: {
      type: "problem",
      docs: { description, requiresTypeChecking: true },
      hasSuggestions: true,
      messages: { ...messages, use: "{{opening}} {{fix}}." },
      schema: [
        {
          type: "object",
          properties: { plainArrays: { type: "boolean" } },
          additionalProperties: false,
        },
      ],
    },
    create(context) {
      const { sourceCode, filename, options } = context;
      if (!sourceCode) throw new Error("ruby-enumerable/eslint needs ESLint 8.57 or later");
      if (!sourceCode.parserServices?.program) {
        // To pass a TypeScript file unread would look like a clean report.
        if (!isTypeScript(filename, sourceCode.text)) return {};
        throw new Error(
          `${context.id} needs types: use typescript-eslint's parser, with parserOptions.projectService`,
        );
      }
      const types = new Types(sourceCode.parserServices as ParserServicesWithTypeInformation);
      const file = new LintedFile(sourceCode, types, options[0]?.plainArrays ?? false);
      return listen(file, (finding) => {
        if (!finding) return;
        const { fixes = [], guess, ...report } = finding;
        const suggest = fixes.flatMap((fix) => suggestionFor({ guess, ...fix }, sourceCode));
        context.report({ ...report, suggest });
      });
    },
  };
}

/** A Vue or Svelte component says so in its script tag. */
function isTypeScript(filename: string, text: string): boolean {
  if (/\.[cm]?[jt]sx?$/.test(filename)) return /tsx?$/.test(filename);
  return /<script\b[^>]*\blang=["']?(tsx?|typescript)\b/.test(text);
}

function suggestionFor(
  { label, guess, edits }: Fix,
  code: Readonly<TSESLint.SourceCode>,
): TSESLint.SuggestionReportDescriptor<"use">[] {
  if (!edits?.every((edit) => edit !== undefined)) return [];
  const changes = edits
    .filter(([[start, end], text]) => text !== "" || start < end)
    .map((edit) => keptApart(code, edit));
  if (changes.some((edit) => losesComment(code, edit))) return [];
  return [
    {
      messageId: "use",
      data: { opening: guess ? `If ${guess}, use` : "Use", fix: label },
      fix: (fixer) => changes.map(([range, text]) => fixer.replaceTextRange(range, text)),
    },
  ];
}

export const NEEDS_NULL_CHECKS =
  "This rule needs the compiler option strictNullChecks, without which any value may be nil. Turn that on, or the rule off.";

/** Gives a test of whether types tell of nil. Where they do not, its first use reports that. */
export function nilChecker(
  file: LintedFile,
  report: (finding: Finding<"nullChecks">) => void,
): (node: Node) => boolean {
  let isTold = false;
  return (node) => {
    if (file.types.knowsNil) return true;
    if (!isTold) report({ node, messageId: "nullChecks" });
    isTold = true;
    return false;
  };
}
