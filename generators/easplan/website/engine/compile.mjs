// Turns the standard modules that every visit imports into bytecode, which halves the wait. The rest stay as source,
// which is smaller. Node.js runs this, since only the browser's own Python makes bytecode that it will read.

import { pathToFileURL } from "node:url";

const { loadPyodide } = await import(pathToFileURL("pyodide.mjs"));
const python = await loadPyodide();
python.mountNodeFS("/unpacked", "lib");
python.runPython(`
import csv, datetime, decimal, difflib, hashlib, html, os, py_compile, sys, zoneinfo

for file in {getattr(module, "__file__", None) or "" for module in sys.modules.values()}:
    if file.startswith("/lib/python314.zip/"):
        source = file.replace("/lib/python314.zip/", "/unpacked/python314/")
        py_compile.compile(
            source,
            f"{source}c",
            file,
            doraise=True,
            optimize=0 if "pyodide" in file else 2,  # Pyodide reads its own docstrings
            invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH,
        )
        os.remove(source)
`);
