// The lint rule is tested on code that stands in for this file.
export {};
