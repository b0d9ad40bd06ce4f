import { languageNamed } from "../../compiler/driver/languages.js";

export const parseLua = (source, dialect, options = {}) =>
  languageNamed("lua").parse(source, dialect, options);
