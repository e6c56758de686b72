// Runs Python away from the page, so that the page stays usable and can cancel. It can fetch only what it was handed.

const BASE_85 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
const FILES = "/files";
let python, engine;

const progress = (text) => postMessage({ progress: text });
const asModule = (bytes) => import(`data:text/javascript,${encodeURIComponent(new TextDecoder().decode(bytes))}`);

// Returns the bytes that Python's base64.b85encode was given.
function fromBase85(text) {
  const digits = new Uint8Array(128).fill(84); // which also pads the last five
  [...BASE_85].forEach((letter, value) => (digits[letter.charCodeAt(0)] = value));
  const words = new DataView(new ArrayBuffer(Math.ceil(text.length / 5) * 4));
  for (let at = 0, word = 0; at < text.length; word += 4) {
    let value = 0;
    for (const end = at + 5; at < end; at++) value = value * 85 + digits[text.charCodeAt(at) || 0];
    words.setUint32(word, value);
  }
  return new Uint8Array(words.buffer, 0, Math.floor((text.length * 4) / 5));
}

// Returns the files of a pack, as packs.py makes it.
async function unpack(text) {
  const stream = new Blob([fromBase85(text)]).stream().pipeThrough(new DecompressionStream("gzip"));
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

// Shows the user's files to Python under their own names, for as long as the answer takes. None is copied, so one that
// is too large is refused by its size, as on the command line.
async function answer({ request, files, workbooks }) {
  const { FS } = python;
  if (workbooks) {
    for (const [name, bytes] of await unpack(workbooks)) write(`/${name}`, bytes);
    python.runPython("import importlib; importlib.invalidate_caches()");
  }
  for (const file of files) {
    const isReadable = await file.slice(0, 1).arrayBuffer().then(Boolean, () => false);
    if (!isReadable) return { error: { kind: "usage", message: `${file.name} has changed or moved. Choose it again.` } };
  }
  FS.mkdirTree(FILES);
  FS.mount(FS.filesystems.WORKERFS, { blobs: request.files.map((name, index) => ({ name, data: files[index] })) }, FILES);
  FS.chdir(FILES);
  try {
    return JSON.parse(engine.answer(JSON.stringify(request)));
  } finally {
    FS.chdir("/");
    FS.unmount(FILES);
  }
}

onmessage = async ({ data }) => {
  try {
    postMessage(await (data.request ? answer(data) : start(data).then(() => ({}))));
  } catch (error) {
    postMessage({ failure: String(error.message ?? error) });
  }
};
