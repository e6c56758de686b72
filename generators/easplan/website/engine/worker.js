// Runs Python away from the page, so that the page stays usable and can cancel. It can fetch only what it was handed.

const FILES = "/files";
let python, engine;

const progress = (text) => postMessage({ progress: text });
const asModule = (bytes) => import(`data:text/javascript,${encodeURIComponent(new TextDecoder().decode(bytes))}`);

// Returns the files of a pack, as packs.py makes it.
async function unpack(text) {
  const packed = Uint8Array.fromBase64?.(text) ?? Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  let at = bytes.indexOf(10) + 1;
  const index = JSON.parse(new TextDecoder().decode(bytes.subarray(0, at)));
  return index.map(([name, size]) => [name, bytes.subarray(at, (at += size))]);
}

function write(path, bytes) {
  python.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
  python.FS.writeFile(path, bytes, { canOwn: true });
}

async function start({ runtime, easplan, edition }) {
  const files = new Map((await Promise.all([runtime, easplan].map(unpack))).flat());
  self.fetch = async (address) =>
    new Response(files.get(String(address).split("/").pop()), { headers: { "Content-Type": "application/wasm" } });
  const [loader, module] = await Promise.all(["pyodide.mjs", "pyodide.asm.mjs"].map((name) => asModule(files.get(name))));
  python = await loader.loadPyodide({
    createPyodideModule: module.default,
    indexURL: "file:///",
    env: { PYTHONDONTWRITEBYTECODE: "1" },
  });
  for (const [name, bytes] of files) if (name.includes("/")) write(`/${name}`, bytes);
  engine = python.pyimport("easplan.browser.request").Engine(edition, progress);
}

// Puts the user's files in Python's folder, under their own names, for as long as the answer takes.
async function answer({ request, files }) {
  const contents = await Promise.all(files.map((file) => file.arrayBuffer()));
  python.FS.mkdirTree(FILES);
  python.FS.chdir(FILES);
  try {
    request.files.forEach((name, index) => write(`${FILES}/${name}`, new Uint8Array(contents[index])));
    return JSON.parse(engine.answer(JSON.stringify(request)));
  } finally {
    python.FS.chdir("/");
    python.runPython(`import shutil; shutil.rmtree("${FILES}")`);
  }
}

onmessage = async ({ data }) => {
  try {
    postMessage(await (data.request ? answer(data) : start(data).then(() => ({}))));
  } catch (error) {
    postMessage({ failure: String(error.message ?? error), isUnreadable: error instanceof DOMException && !!data.request });
  }
};
