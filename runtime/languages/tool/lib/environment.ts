import { environmentVariable } from "#platform";
import { current } from "../../../core/model/current.js";
import { ToolMap } from "../model/containers.js";
import { builtIn, Family, refuseInSandbox } from "./built-in.js";
import { text } from "./parameters.js";

/** The key of a `state.slot`. Interpreters are independent, so what one sets is its own. */
function ownVariables(): ToolMap {
  return new ToolMap();
}

function read(name: string): string | undefined {
  refuseInSandbox();
  return (current.state.slot(ownVariables).get(name) as string | undefined) ?? environmentVariable(name);
}

export const environmentFunctions = new Family({
  GetEnvironmentVariable: builtIn([text], read),
  SetEnvironmentVariable: builtIn([text, text], (name, value) =>
    current.state.slot(ownVariables).set(name, value),
  ),
});
