import type { MethodCall } from "../file.js";
import type { Finding } from "../rule.js";

export const MEANINGS = {
  sort: "JS's sort changes the List, and orders a plain array as text. Ruby's sort is a List's toSorted, and its sort! is sortInPlace.",
  reverse:
    "JS's reverse changes the List. Ruby's reverse is toReversed, and its reverse! is reverseInPlace.",
  concat:
    "JS's concat leaves the List as it is. Ruby's concat is a List's concatInPlace, and its + is plus.",
  slice: "JS's slice takes an end. Ruby's takes a length, and is a List's sublist.",
  join: "JS's join puts commas in. Ruby's is join(\"\").",
  nestedJoin:
    "JS's join puts commas between the elements of an inner array. Ruby's is a List's repeat(separator).",
  fillBlock: "JS's fill stores the function itself. A List calls it after a start: fill(0, block).",
  fill: "JS's fill takes an end. Ruby's takes a length, as does a List's fill(start, length, block).",
  findIndex: "JS's findIndex gives -1 for none. Ruby's gives nil, and is a List's index.",
  length: "JS's {{name}} gives the length. Ruby's gives the array, and is a List's {{fix}}.",
  index:
    "JS's {{name}} also passes the index, which this function would take. Ruby's is a List's {{fix}}.",
  reduce: "JS's reduce throws for no elements. Ruby's gives nil, and is a List's inject.",
  truthiness:
    'This block may give 0 or "", which {{name}} takes for false. Ruby takes them for true, as does {{fix}}.',
  pairs:
    "{{name}} does not spread a pair over its block's parameters. Ruby's |key, value| is ([key, value]){{fix}}.",
  delete: "A Map's delete gives a boolean. Ruby's gives the value, and is remove.",
  deleteMember:
    "A Set's delete gives a boolean. Ruby's gives the set, as subtract([member]) does, and its delete? is tryDelete.",
  add: "A Set's add always gives the set. Ruby's add? gives nil for a member, and is tryAdd.",
  clear: "JS's clear gives nothing. Ruby's gives the collection: make it a statement of its own.",
  iterator:
    "JS's {{name}} gives an iterator, which can be read once. Ruby's gives an array, and is {{fix}}.",
  entries:
    "JS's entries gives an iterator of pairs. Ruby's gives the elements, and is a List's toA.",
  flat: "JS's flat opens one level. Ruby's flatten opens all, as a List's flatten does. If one is meant, write flat(1).",
  fields:
    "A Hash has no fields, so this finds nothing in it. Use merge, keyList, valueList or toA; or toObject for a plain object.",
  downwards:
    "A Range that runs downwards is empty. Ruby's a.downto(b) is range(b, a).reverseEach(), or range(a, b).step(-1).",
  returns:
    "This leaves only the block, as Ruby's next does. Ruby's return leaves the method: for that, use for…of.",
};

export const ZERO_IS_TRUE = '0 and "" should count as true';

export type Meaning = Omit<Finding<keyof typeof MEANINGS>, "node">;

export type MeaningCheck = (site: MethodCall) => Meaning | undefined;
