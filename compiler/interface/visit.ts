import { forEachChild, type Node } from "../analyze/walk.js";

/**
 * Visits every node in source order, parents first, without recursion: spines may be of any length.
 * What `visit` returns is the context of the node's children.
 */
export function visitTree<Context>(
  root: Node,
  context: Context,
  visit: (node: Node, context: Context) => Context,
): void {
  const nodes = [root];
  const contexts = [context];
  const children: Node[] = [];
  const collect = (child: Node): void => void children.push(child);
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const inner = visit(node, contexts.pop() as Context);
    forEachChild(node, collect);
    for (let child = children.pop(); child; child = children.pop()) {
      nodes.push(child);
      contexts.push(inner);
    }
  }
}

/** `visitTree`, where no node needs to know what encloses it. */
export function forEachNode(root: Node, visit: (node: Node) => void): void {
  visitTree(root, undefined, (node) => void visit(node));
}
