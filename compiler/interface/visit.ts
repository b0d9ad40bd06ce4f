import { forEachChild } from "../analyze/walk.js";
import type { Expression, Statement } from "../tree.js";

export type TreeNode = Expression | Statement;

/**
 * Visits every node in source order, parents first, without recursion: spines may be of any length.
 * What `visit` returns is the context of the node's children.
 */
export function visitTree<Context>(
  root: TreeNode,
  context: Context,
  visit: (node: TreeNode, context: Context) => Context,
): void {
  const nodes = [root];
  const contexts = [context];
  const children: TreeNode[] = [];
  const collect = (child: TreeNode): void => void children.push(child);
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const inner = visit(node, contexts.pop() as Context);
    forEachChild(node, collect);
    for (let child = children.pop(); child; child = children.pop()) {
      nodes.push(child);
      contexts.push(inner);
    }
  }
}
