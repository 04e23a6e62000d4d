import * as library from "ruby-enumerable";
import { fromAsync } from "ruby-enumerable/async";
import { equalityTester } from "ruby-enumerable/conformance";
import * as vitest from "vitest";
import define from "./cases.cjs";

define(vitest, library, equalityTester, fromAsync);
