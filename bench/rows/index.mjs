import classes from "./classes.mjs";
import filtering from "./filtering.mjs";
import folding from "./folding.mjs";
import grouping from "./grouping.mjs";
import iterating from "./iterating.mjs";
import lazy from "./lazy.mjs";
import ordering from "./ordering.mjs";
import slicing from "./slicing.mjs";

export const ROWS = [
  folding,
  filtering,
  grouping,
  ordering,
  slicing,
  iterating,
  lazy,
  classes,
].flat();
