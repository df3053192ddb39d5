// The table of an item file's recipes, and what they make of the items that are sold.
/** @import { Mapping } from "./document.js" */
/** @import { Name } from "./item-rows.js" */
/** @import { Layout } from "./row-table.js" */
import { folded } from "./item-rows.js";

/** The id of the list of names that are sold. */
export const SOLD_NAMES = "sold-names";

/** @type {Layout} */
export const RECIPES = {
  key: "recipes",
  title: "Recipes",
  hint: "A dish is not ordered. Each one that is sold takes these amounts of its ingredients, which may be dishes too.",
  adding: "Add an ingredient",
  called: (row) => `${row.ingredient || "the new ingredient"}${row.dish ? ` in ${row.dish}` : ""}`,
  fresh: (last) => (last?.dish ? { dish: last.dish } : {}),
  columns: () => [
    { key: "dish", label: "Dish", control: { suggestions: SOLD_NAMES } },
    { key: "ingredient", label: "Ingredient", control: { suggestions: SOLD_NAMES } },
    { key: "amount", label: "Amount", control: { numeric: true } },
  ],
};

/** The items that are ordered, with each dish's ingredients in its place. @param {Name[]} sold @param {Mapping[]} rows */
export function withoutDishes(sold, rows) {
  /** @type {Map<string, string[]>} */
  const recipes = new Map();
  for (const { dish, ingredient } of rows.filter((row) => row.dish && row.ingredient)) {
    recipes.set(folded(dish), [...(recipes.get(folded(dish)) ?? []), ingredient]);
  }
  const spelt = new Map(sold.map(({ item }) => [folded(item), item]));
  return sold.flatMap(({ location, item }) => {
    // A set visits what is added to it meanwhile, and each name once, even in a cycle.
    const parts = new Set([item]);
    for (const part of parts) {
      recipes.get(folded(part))?.forEach((name) => parts.add(spelt.get(folded(name)) ?? name));
    }
    return [...parts].filter((part) => !recipes.has(folded(part))).map((part) => ({ location, item: part }));
  });
}
