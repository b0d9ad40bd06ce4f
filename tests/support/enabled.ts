import type { TestContext } from "vitest";

/** These tests need the npm registry, git or Chromium, and a minute. CI asks for them. */
export function skipUnlessAsked({ skip }: TestContext) {
  skip(!process.env.MOONLIFT_TEST_INSTALL, "set MOONLIFT_TEST_INSTALL=1 to run it");
}
