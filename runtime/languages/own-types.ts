export { ownTypes } from "./border/own-types.js";
