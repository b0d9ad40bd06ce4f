#!/usr/bin/env node
/** `moonlift-lua`: one word that stands for `moonlift lua`, for whoever starts an interpreter by its name. */
process.argv.splice(2, 0, "lua");
await import("./main.js");

export {};
