import { expect, test } from "vitest";
import { quote } from "../src/text.js";

test("a long text is quoted in part, and never cut inside a character", () => {
  expect(quote("🌊".repeat(50))).toBe(`"${"🌊".repeat(38)}..."`);
});
