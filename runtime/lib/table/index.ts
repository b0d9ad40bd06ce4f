import { NO_ITEMS } from "../../core/model/new-table.js";
import { registerField } from "../../core/tables/fields.js";
import { allocate } from "../../core/model/meter.js";
import type { Site } from "../../core/model/sites.js";
import type { Library } from "../../core/model/state.js";
import { ENTRY_BYTES, TABLE_BYTES } from "../../core/tables/table.js";
import type { Table, Value } from "../../core/model/values.js";
import { installModule, modulePart } from "../install.js";
import { insert, move, remove } from "./editing.js";
import { concat, unpack } from "./reading.js";
import { sort } from "./sort.js";

function pack(_site: Site, ...values: Value[]): Table {
  allocate(TABLE_BYTES + values.length * ENTRY_BYTES);
  const arr = values.length === 0 ? NO_ITEMS : [undefined, ...values];
  return { meta: undefined, arr, hash: null, $n: values.length };
}

export const tableLibrary: Library = {
  open(state) {
    registerField("n");
    installModule(state, "table", { concat, insert, move, pack, remove, unpack });
  },
};

export const tableSortLibrary: Library = modulePart(tableLibrary, "table", { sort });
