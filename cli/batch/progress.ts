/** A build that is over sooner shows no progress. */
const quietTime = 1000;

/** Shows how far a long job is: on one line of a terminal, or elsewhere as a line now and then. */
export class Progress {
  private readonly interval = process.stderr.isTTY ? 100 : 2000;
  private next = performance.now() + quietTime;
  private isShown = false;

  report(done: number, total: number, name: string): void {
    if (performance.now() < this.next) return;
    this.next = performance.now() + this.interval;
    const line = `[${done + 1}/${total}] ${name.replace(/\p{Cc}/gu, "?")}`;
    this.clear();
    this.isShown = process.stderr.isTTY;
    process.stderr.write(this.isShown ? line.slice(0, (process.stderr.columns || 80) - 1) : `${line}\n`);
  }

  clear(): void {
    if (this.isShown) process.stderr.write("\r\x1b[K");
    this.isShown = false;
  }
}
