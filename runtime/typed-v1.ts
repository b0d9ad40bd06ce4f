/** What a module imports if its LuaLS types ask something of the border. Stored modules depend on every name here. */

export { typed } from "./host/typed/typed.js";
