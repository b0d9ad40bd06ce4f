/** The global of the script's thread that writes out what is buffered and ends that thread. */
export const interruptHook = "moonliftInterrupt";

/** Long enough to write a few buffers. A thread that is waiting for input has written them already. */
const patienceMilliseconds = 300;

/**
 * A running script never returns to its event loop, so no message reaches it. The inspector can run code on
 * its thread even so, and costs nothing until now.
 */
export async function onInterrupt(): Promise<void> {
  setTimeout(() => process.kill(process.pid, "SIGINT"), patienceMilliseconds);
  if (!process.features.inspector) return;
  const { Session } = await import("node:inspector");
  const session = new Session();
  session.connect();
  session.on("NodeWorker.attachedToWorker", ({ params: { sessionId } }) => {
    const command = { id: 1, method: "Runtime.evaluate", params: { expression: `${interruptHook}()` } };
    session.post("NodeWorker.sendMessageToWorker", { sessionId, message: JSON.stringify(command) });
  });
  session.post("NodeWorker.enable", { waitForDebuggerOnStart: false });
}
