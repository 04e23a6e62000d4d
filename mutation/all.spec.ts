// One file, so that a mutant loads the library once. The quickest specs come first.
import "./examples";
import "../spec/values.spec";
import "../spec/drivers.spec";
import "../spec/shortcuts.spec";
import "../spec/sorting.spec";
import "../spec/long-sources.spec";
import "../spec/fast-paths.spec";
import "../spec/keys.spec";
