// Types for scripts that have no declaration file of their own: add "moonlift/client" to `types`.

declare module "*.lua";
declare module "*.LUA";
declare module "*.gm";
declare module "*.tin";
declare module "*.tool";

declare module "*.lua?chunk" {
  const chunk: import("moonlift/runtime").Chunk;
  export default chunk;
}

declare module "*.gm?chunk" {
  const chunk: import("moonlift/runtime").Chunk;
  export default chunk;
}

declare module "*.tin?chunk" {
  const chunk: import("moonlift/runtime").Chunk;
  export default chunk;
}

declare module "*.tool?chunk" {
  const chunk: import("moonlift/runtime").Chunk;
  export default chunk;
}
