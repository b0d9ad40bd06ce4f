import { createState } from "moonlift/runtime";
import "./src/main.lua";
import game, { describe, fail, update } from "./src/game.lua";
import rules from "./src/rules.lua?chunk";

console.log(update(2), game.frames, describe());
console.log(createState({ globals: { bonus: 5 } }).run(rules, 10));
try {
  fail();
} catch (error) {
  console.log(error.message);
  console.error(error.stack);
}
