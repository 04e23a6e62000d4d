const SUBSETS = { "<=": "subset", "<": "properSubset", ">=": "superset", ">": "properSuperset" };
const ALGEBRA = { "+": "plus", "-": "difference", "&": "intersection", "|": "union" };
const KEYED = { ...SUBSETS, length: "size", "compare_by_identity?": "isCompareByIdentity" };

/** For each of Ruby's classes, the methods whose name here does not follow the usual rule. */
export const RENAMED = {
  Array: {
    ...ALGEBRA,
    "*": "repeat",
    "<<": "append",
    "[]": "sublist",
    "[]=": "store",
    slice: "sublist",
    concat: "concatInPlace",
    reverse: "toReversed",
    sort: "toSorted",
  },
  Hash: {
    ...KEYED,
    "[]": "get",
    "[]=": "set",
    keys: "keyList",
    values: "valueList",
    "key?": "hasKey",
    "value?": "hasValue",
    delete: "remove",
    "default=": "setDefault",
    "default_proc=": "setDefault",
  },
  Set: {
    ...KEYED,
    ...ALGEBRA,
    "<<": "add",
    "^": "symmetricDifference",
    "add?": "tryAdd",
    "delete?": "tryDelete",
  },
  Range: { "%": "step" },
};
