import { setTimeout } from "node:timers/promises";

export const orders = [
  { id: 1001, customer: "c1", items: [{ name: "tea", price: 4.5, quantity: 12 }] },
  {
    id: 1002,
    customer: "c2",
    items: [
      { name: "kettle", price: 80, quantity: 6 },
      { name: "cup", price: 6, quantity: 2 },
    ],
  },
  { id: 1003, customer: "c9", items: [{ name: "cup", price: 6, quantity: 1 }] },
];

const customers = new Map([
  ["c1", { years: 6 }],
  ["c2", { years: 0 }],
]);

/** Stands for a query to a database. */
export async function findCustomer(id) {
  await setTimeout(5);
  if (!customers.has(id)) throw new Error(`no customer ${id}`);
  return customers.get(id);
}
