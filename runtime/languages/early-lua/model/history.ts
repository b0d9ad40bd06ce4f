export const earlyVersions = ["2.2", "2.4", "2.5", "3.0", "3.1", "3.2", "4.0", "5.0"] as const;

export type EarlyVersion = (typeof earlyVersions)[number];

/** How something changed: each entry holds from its version until the next entry. */
export type History<Fact> = { readonly [Version in EarlyVersion]?: Fact };

type Histories = Record<string, History<unknown>>;

/** What a table of histories says of one version. */
export type Facts<Table extends Histories> = {
  readonly [Name in keyof Table]: Table[Name][keyof Table[Name]];
};

/** Nothing before the first entry. */
export function asOf<Fact>(version: string, history: History<Fact>): Fact | undefined {
  const latest = earlyVersions.findLast((each) => each <= version && each in history);
  return latest && history[latest];
}

export function factsAsOf<Table extends Histories>(version: string, table: Table): Facts<Table> {
  const facts = Object.entries(table).map(([name, history]) => [name, asOf(version, history)]);
  return Object.fromEntries(facts) as Facts<Table>;
}
