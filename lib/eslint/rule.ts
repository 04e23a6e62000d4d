import { type Edit, LintedFile } from "./file.js";
import type { Node } from "./syntax.js";
import { Types } from "./types.js";
import type { ParserServicesWithTypeInformation, TSESLint } from "@typescript-eslint/utils";

/** A way to get Ruby's meaning, under the words that the editor shows for it. */
export interface Cure {
  readonly label: string;
  /** Nil where no edit is sure to compile. The report's message then has to do. */
  readonly edits: (Edit | undefined)[] | undefined;
}

export interface Finding<MessageId extends string> {
  readonly node: Node;
  readonly messageId: MessageId;
  readonly data?: Record<string, string>;
  readonly cures?: Cure[];
}

export type TypedRule<MessageId extends string> = TSESLint.RuleModule<
  MessageId | "use",
  [{ plainArrays?: boolean }?]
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
      docs: { description },
      hasSuggestions: true,
      messages: { ...messages, use: "Use {{cure}}." },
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
      if (!sourceCode) throw new Error("ruby-enumerable/eslint needs ESLint 8.40 or later");
      if (!sourceCode.parserServices?.program) {
        // To pass a TypeScript file unread would look like a clean report.
        if (!/\.[cm]?tsx?$/.test(filename)) return {};
        throw new Error(
          `${context.id} needs types: use typescript-eslint's parser, with parserOptions.projectService`,
        );
      }
      const types = new Types(sourceCode.parserServices as ParserServicesWithTypeInformation);
      const file = new LintedFile(sourceCode, types, options[0]?.plainArrays ?? false);
      return listen(file, (finding) => {
        if (!finding) return;
        const { cures = [], ...report } = finding;
        context.report({ ...report, suggest: cures.flatMap(suggestionFor) });
      });
    },
  };
}

function suggestionFor({ label, edits }: Cure): TSESLint.SuggestionReportDescriptor<"use">[] {
  if (!edits?.every((edit) => edit !== undefined)) return [];
  const changes = edits.filter(([[start, end], text]) => text !== "" || start < end);
  return [
    {
      messageId: "use",
      data: { cure: label },
      fix: (fixer) => changes.map(([range, text]) => fixer.replaceTextRange(range, text)),
    },
  ];
}
