import { compile, errorsOf, expectClaims, integrationSnippets } from "../spec/support/snippets";

// The pages of the manual whose code imports other people's packages.

jest.setTimeout(120_000);

test("their code compiles against the built package", () => {
  expect(errorsOf(compile(integrationSnippets, {}, __dirname))).toBe("");
});

test.each(integrationSnippets)("the code of %s gives the results that it shows", (_, code) =>
  expectClaims(code, jest.requireActual),
);
