import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from "@typescript-eslint/utils";
import { type Kind, Types } from "./types.js";
import { is, isUsed, nameOf, type Node } from "./usage.js";

const messages = {
  sort: "JS's sort changes the List. Ruby's sort is toSorted, and its sort! is sortInPlace.",
  reverse:
    "JS's reverse changes the List. Ruby's reverse is toReversed, and its reverse! is reverseInPlace.",
  concat:
    "JS's concat leaves the List as it is. Ruby's concat is concatInPlace, and its + is plus.",
  slice: "JS's slice takes an end. Ruby's takes a length, and is sublist.",
  join: "JS's join puts commas in. Ruby's is join(\"\").",
  fill: "JS's fill takes an end. Ruby's takes a length, as does fill(start, length, block).",
  findIndex: "JS's findIndex gives -1 for none. Ruby's gives nil, and is index.",
  truthiness:
    'This block may give 0 or "", which {{name}} takes for false. Ruby takes them for true, as does {{cure}}.',
  pairs:
    "{{name}} does not spread a pair over its block's parameters. Ruby's |key, value| is ([key, value]).",
  delete: "A Map's delete gives a boolean. Ruby's gives the value, and is remove.",
  add: "A Set's add always gives the set. Ruby's add? gives nil for a member, and is tryAdd.",
  use: "Use {{cure}}.",
};

type MessageId = keyof typeof messages;
type Edit = [range: Readonly<TSESTree.Range>, text: string];

interface Finding {
  readonly messageId: MessageId;
  /** Each call that has Ruby's meaning, with the edits that make it. */
  readonly cures: Record<string, Edit[]>;
}

/** A call of a method on a List, a Hash or a HashSet. */
interface Site {
  readonly call: TSESTree.CallExpression;
  readonly member: TSESTree.MemberExpression;
  readonly name: string;
  readonly types: Types;
  readonly textOf: (node: Node) => string;
}

function renaming({ member }: Site, name: string): Edit {
  const { object, property, range, computed, optional } = member;
  return computed
    ? [[object.range[1], range[1]], `${optional ? "?" : ""}.${name}`]
    : [property.range, name];
}

function renamed(site: Site, messageId: MessageId, ...names: string[]): Finding {
  return {
    messageId,
    cures: Object.fromEntries(names.map((name) => [name, [renaming(site, name)]])),
  };
}

function parametersOf(block: Node | undefined): TSESTree.Parameter[] {
  return is(block, "ArrowFunctionExpression", "FunctionExpression") ? block.params : [];
}

/** Ruby's method gives its block no index, unless it is asked through `withIndex`. */
function withRubysBlock(site: Site, messageId: MessageId, name: string): Finding {
  return renamed(
    site,
    messageId,
    parametersOf(site.call.arguments[0]).length > 1 ? `${name}().withIndex` : name,
  );
}

function unspread(site: Site, ...edits: Edit[]): Finding | undefined {
  const parameters = parametersOf(site.call.arguments[0]);
  // Whoever takes the pair apart knows what the second parameter is.
  if (parameters.length < 2 || is(parameters[0], "ArrayPattern")) return undefined;
  const names = parameters.map((one) => (is(one, "Identifier") ? one.name : site.textOf(one)));
  const pattern = `[${names.join(", ")}]`;
  const range = [parameters[0].range[0], parameters[parameters.length - 1].range[1]] as const;
  return { messageId: "pairs", cures: { [`(${pattern})`]: [...edits, [range, pattern]] } };
}

const TAKES_CALLBACK =
  /^(map|flatMap|filter|find|findLast|findIndex|findLastIndex|forEach|some|every)$/;

function onList(site: Site): Finding | undefined {
  const { call, member, name, types, textOf } = site;
  const args = call.arguments;
  const hasCallback = args.length > 0 && TAKES_CALLBACK.test(name) && types.isFunction(args[0]);
  const spreading = hasCallback && types.holdsPairs(member.object) && unspread(site);
  if (spreading) return spreading;
  switch (name) {
    case "sort":
      return renamed(site, name, "toSorted", "sortInPlace");
    case "reverse":
      return renamed(site, name, "toReversed", "reverseInPlace");
    case "concat":
      return renamed(site, name, "concatInPlace");
    case "slice":
      return args.length === 2 ? renamed(site, name, "sublist") : undefined;
    case "join": {
      const inside = call.range[1] - 1;
      return args.length === 0
        ? { messageId: name, cures: { 'join("")': [[[inside, inside], '""']] } }
        : undefined;
    }
    case "fill": {
      if (args.length !== 3 || types.isFunction(args[2])) return undefined;
      const [value, start, length] = args.map(textOf);
      const text = `${start}, ${length}, () => ${is(args[0], "ObjectExpression") ? `(${value})` : value}`;
      return {
        messageId: name,
        cures: { [`fill(${text})`]: [[[args[0].range[0], args[2].range[1]], text]] },
      };
    }
    case "findIndex":
      return hasCallback ? withRubysBlock(site, name, "index") : undefined;
    case "filter":
    case "find":
      return hasCallback && types.mayGiveZero(args[0])
        ? withRubysBlock(site, "truthiness", name === "find" ? "detect" : "select")
        : undefined;
    default:
      return undefined;
  }
}

function onHash(site: Site): Finding | undefined {
  const { call, name, textOf } = site;
  if (name === "delete") return isUsed(call) ? renamed(site, name, "remove") : undefined;
  if (name !== "forEach") return undefined;
  // A Map's forEach gives the value first. Whoever names the parameters so knows that.
  const [first = "", second = ""] = parametersOf(call.arguments[0]).map(textOf);
  return /^v(al(ue)?)?\b/.test(first) || /^k(ey)?\b/.test(second)
    ? undefined
    : unspread(site, renaming(site, "each"));
}

function onHashSet(site: Site): Finding | undefined {
  const { call, name } = site;
  // In a chain, or as a memo, the set itself is wanted, and Ruby's `add` gives that too.
  const isTrap =
    name === "add" && !is(call.parent, "MemberExpression") && isUsed(call, /^(inject|reduce)$/);
  return isTrap ? renamed(site, name, "tryAdd") : undefined;
}

const CHECKS: Record<Kind, (site: Site) => Finding | undefined> = {
  List: onList,
  Hash: onHash,
  HashSet: onHashSet,
};

/** Spares the type checker every call that could not be a finding. */
const SUSPECTS = /^(sort|reverse|concat|slice|join|fill|delete|add)$/;

export const rubyMeaning: TSESLint.RuleModule<MessageId> = {
  defaultOptions: [],
  meta: {
    type: "problem",
    docs: {
      description:
        "Disallow calls on a List, Hash or HashSet that have JS's meaning where Ruby's differs",
    },
    hasSuggestions: true,
    messages,
    schema: [],
  },
  create(context) {
    const { sourceCode } = context;
    if (!sourceCode.parserServices?.program) {
      throw new Error(
        "ruby-meaning needs types: use typescript-eslint's parser, with parserOptions.projectService",
      );
    }
    const types = new Types(sourceCode.parserServices as ParserServicesWithTypeInformation);
    const textOf = (node: Node): string => sourceCode.getText(node);
    return {
      CallExpression(call): void {
        const member = call.callee;
        const name = nameOf(call) ?? "";
        if (
          !is(member, "MemberExpression") ||
          !(SUSPECTS.test(name) || TAKES_CALLBACK.test(name))
        ) {
          return;
        }
        const kind = types.kindOf(member.object);
        const finding = kind && CHECKS[kind]({ call, member, name, types, textOf });
        if (!finding) return;
        const cures = Object.entries(finding.cures);
        context.report({
          node: member.property,
          messageId: finding.messageId,
          data: { name, cure: cures[0][0] },
          suggest: cures.map(([cure, edits]) => ({
            messageId: "use",
            data: { cure },
            fix: (fixer) => edits.map(([range, text]) => fixer.replaceTextRange(range, text)),
          })),
        });
      },
    };
  },
};
