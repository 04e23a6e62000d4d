/** spec/support/fixtures.ts, which has no type annotations. */
declare module "#fixtures" {}
