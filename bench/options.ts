/** What the command line tells each suite. */
export interface Options {
  runs: number;
  iterations: number;
  engines?: string[];
  awfy?: string;
  shipped?: string;
  cpu?: boolean;
  /** Whether `--programs` chooses the program of this name. */
  selects(name: string): boolean;
}
