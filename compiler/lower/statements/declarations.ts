import type { JsStatement } from "../../estree/builders.js";
import type { LocalDeclaration, LocalFunction } from "../../tree.js";
import type { Body } from "../context/body.js";
import { Operands } from "../context/operands.js";
import { lowerStored } from "../numbers/stores.js";
import { lowerAdjusted } from "../context/value-lists.js";
import { declareStored, declareVariable, place, readVariable } from "../context/variables.js";
import * as js from "../../estree/builders.js";

export function lowerLocalDeclaration(body: Body, node: LocalDeclaration): JsStatement[] {
  const output = body.scoped(() => declareAll(body, node));
  for (const variable of node.variables) {
    if (variable.attribute !== "close") continue;
    const isOpen = body.temporary();
    const site = body.site(node, [{ kind: "l", name: variable.name }]);
    output.push(
      ...js.statements(
        js.assign(isOpen, body.call("markToClose", [site, readVariable(body, body.binding(variable))])),
      ),
    );
    body.closers.push({ isOpen });
  }
  return output;
}

function declareAll(body: Body, { variables, values }: LocalDeclaration): JsStatement[] {
  const bindings = variables.map((variable) => body.binding(variable));
  // A later value's own variables may share a JavaScript name with an earlier new one.
  const isSimple = values.length === 1 || values.every((value) => value.kind !== "Sequence");
  if (values.length === bindings.length && isSimple) {
    return bindings.flatMap((binding, index) =>
      declareStored(body, binding, lowerStored(body, binding, values[index])),
    );
  }
  const operands = new Operands(body);
  const adjusted = lowerAdjusted(body, operands, values, bindings.length);
  const declarations = bindings.flatMap((binding, index) => declareVariable(body, binding, adjusted[index]));
  return [...operands.effects.flatMap(js.statements), ...declarations];
}

export function lowerLocalFunction(body: Body, node: LocalFunction): JsStatement[] {
  const binding = body.binding(node.variable);
  const closure = body.value(node.value);
  if (binding.storage !== "cell") return declareVariable(body, binding, closure);
  return [
    ...declareVariable(body, binding, js.UNDEFINED),
    ...js.statements(js.assign(place(body, binding), closure)),
  ];
}
