// The package's main entry also loads the consumer, which needs Node's file system and WebAssembly.
declare module "source-map/lib/source-map-generator.js" {
  export { SourceMapGenerator } from "source-map";
}
