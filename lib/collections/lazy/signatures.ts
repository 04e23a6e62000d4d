import type { Spliced, Yielded } from "../../signatures/common.js";

/** What a lazy `flatMap` makes of a block's answer. */
export type LazilySpliced<Given> = Given extends { force(): unknown }
  ? Yielded<Given>
  : Spliced<Given>;
