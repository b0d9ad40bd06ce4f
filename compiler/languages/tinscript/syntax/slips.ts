import { type Slip, slip } from "../../../diagnostics/slips.js";

const types = "int, float, bool, string, object, vector3f or hashtable";

export const slips: Slip[] = [
  slip(/\bnew\s+‸(\w+)/, "write 'create $1()'", "TinScript has no 'new'"),
  slip(/\bdelete\s+‸\w/, "write 'destroy'", "TinScript has no 'delete'"),
  slip(
    /\b(Int|Float|Bool|String|Object|Vector3f|Hashtable|Void)[ \t]+‸\w/,
    "the names of types are in lower case",
    "'$1' is not a type",
  ),
  slip(/\.‸\./, "StringCat joins strings", "TinScript has no '..' operator"),
  slip(
    /\b(function|def|func|fn)\s+‸\w/,
    "a function begins with the type of its result, or 'void'",
    "TinScript has no '$1'",
  ),
  slip(
    /\b(class|struct)\s+‸(\w+)/,
    "a class is the namespace of its methods: void $2::OnCreate() : CScriptObject { }",
    "TinScript has no '$1'",
  ),
  slip(
    /\b(var|let|const|auto|local|static|double|char|long)\s+‸\w/,
    `a declaration begins with ${types}`,
    "TinScript has no '$1'",
  ),
  slip(
    /\b([A-Z]\w*)[ \t]+‸[a-z]\w*\s*[=;]/,
    "a variable for any object has the type 'object'",
    "'$1' is not a type",
  ),
  slip(/\bswitch\s*\(.*\)\s*‸\{/, "use 'if' and 'else if'", "TinScript has no 'switch'"),
  slip(/\bdo\s*‸\{/, "use 'while'", "TinScript has no 'do'"),
  slip(/\bforeach\s*\([\w\s]*‸/, "walk a set with First() and Next()", "TinScript has no 'foreach'"),
  slip(
    /(?:^|[;{}\n])\s*([\w:]+)\s*\((?:‸\w+(?:\[\])?\s+\w|\s*\)\s*‸\{)/,
    "write 'void $1(...)', or another type",
    "a function begins with the type of its result",
  ),
  slip(/\\["'`]‸/, "put the text inside one of the other two kinds of quote", "strings have no escapes"),
];
