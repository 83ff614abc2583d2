import { expect, test } from "vitest";
import { Words } from "../src/words.js";

const alone = (text) => new Words([text]).of(text);

test.each([
  ["RT @Ada: The #Flood isn't over, and it's at Mary's quay! https://t.co/x 2024", "@ada #flood mary quay"],
  ["Die Brücke war gesperrt, und der Hafen auch", "brücke gesperrt hafen"],
  ["They die in the war, and it is not over", "die war"],
  ["L'eau monte dans le port et sur les quais", "eau monte port quais"],
  ["Вода в порту и на набережной", "вода порту набережной"],
  ["港口的洪水在上涨了", "港口 洪水 上涨"],
])("the words of %j are %j", (text, words) => {
  expect(alone(text).join(" ")).toBe(words);
});

test("in a log of two languages, each text loses the stop words of its own", () => {
  const texts = ["They die in the war, and it is not over", "Die Brücke war gesperrt, und der Hafen auch"];
  const words = new Words(texts);
  expect(texts.map((text) => words.of(text).join(" "))).toEqual(["die war", "brücke gesperrt hafen"]);
});
