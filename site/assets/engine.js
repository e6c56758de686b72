// Lets a page ask easplan itself, which runs in a worker on this computer. Nothing loads until it is first needed.
"use strict";

const engine = (() => {
  const box = document.getElementById("engine");
  const [words, meter, cancelButton] = ["[role=status]", "progress", "button"].map((part) => box.querySelector(part));
  const loaded = {}; // what the engine's scripts hold
  const scripts = new Map();
  let run; // the worker and its queue, until it is cancelled or fails

  const failure = (kind, message, more) => Object.assign(new Error(message), { kind, ...more });

  function show(text, { busy = true, done } = {}) {
    words.textContent = text;
    meter.hidden = cancelButton.hidden = !busy;
    done === undefined ? meter.removeAttribute("value") : (meter.value = done);
  }

  function load(address) {
    const loading = (resolve, reject) => {
      const onerror = () => {
        scripts.delete(address);
        reject(new Error("Part of it could not be loaded. Check your connection, or unzip the whole site."));
      };
      document.head.append(Object.assign(document.createElement("script"), { src: address, onload: resolve, onerror }));
    };
    return scripts.get(address) ?? scripts.set(address, new Promise(loading)).get(address);
  }

  function stop(stopped, error) {
    if (stopped !== run) return;
    run = undefined;
    stopped.worker?.terminate();
    stopped.abort(error);
    show(error.message, { busy: false });
  }

  function send(worker, message) {
    return new Promise((resolve, reject) => {
      worker.onerror = (event) => reject(new Error(event.message ?? "This browser would not run it."));
      worker.onmessage = ({ data }) => {
        if (data.progress) show(data.progress);
        else if (data.failure) reject(new Error(data.failure));
        else resolve(data);
      };
      worker.postMessage(message);
    });
  }

  // Does a step after those before it. A fault that Python did not answer for ends the worker.
  function queue(current, step) {
    current.waiting += 1;
    const done = Promise.race([current.aborted, current.last.then(step)]).catch((error) => {
      const advice = "Try again, or use a current Chrome, Edge or Firefox.";
      stop(current, failure("start", `This tool could not ${current.isReady ? "go on" : "start"}. ${error.message} ${advice}`));
      return current.aborted;
    });
    current.last = done.finally(() => --current.waiting || current !== run || show("", { busy: false }));
    current.last.catch(() => {}); // whoever asked is told
    return current.last;
  }

  function start() {
    if (run) return;
    const current = (run = { waiting: 0, last: Promise.resolve() });
    current.aborted = new Promise((_, reject) => (current.abort = reject));
    queue(current, async () => {
      if (!globalThis.WebAssembly || !globalThis.DecompressionStream) throw new Error("This browser lacks what it needs.");
      show("Loading the tool, about 10 MB the first time…", { done: 0.1 });
      await Promise.all([`${box.dataset.folder}runtime.js`, `${box.dataset.folder}easplan.js`, box.dataset.edition].map(load));
      if (current !== run) return;
      show("Starting…", { done: 0.6 });
      // From a disk, a module worker can be started only at a data: address.
      current.worker = new Worker(`data:text/javascript,${encodeURIComponent(loaded.worker)}`, { type: "module" });
      await send(current.worker, loaded);
      current.isReady = true;
    });
  }

  // Names each file as the user knows it. A second file of one name gets a number, as it would in a folder.
  function names(files) {
    const paths = files.map((file) => file.path || file.name);
    const numbered = (path, number) => path.replace(/(\.[^./]*)?$/, ` (${number})$1`);
    return paths.map((path, index) => (paths.indexOf(path) < index ? numbered(path, index + 1) : path));
  }

  async function ask(name, parameters = {}, chosen = []) {
    start();
    const now = new Date();
    const today = new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
    const [current, files] = [run, [...chosen]];
    const { result, error } = await queue(current, async () => {
      show("Working…");
      const message = { request: { name, arguments: parameters, today, files: names(files) }, files };
      const answer = await send(current.worker, message);
      if (!answer.error?.lacksModule) return answer;
      await load(`${box.dataset.folder}workbooks.js`); // the only modules that wait until they are needed
      return send(current.worker, { ...message, workbooks: loaded.workbooks });
    });
    if (error?.traceback) console.error(error.traceback);
    if (error) throw failure(error.kind, error.message, error);
    return result;
  }

  function save(name, content) {
    const href = URL.createObjectURL(new Blob([content]));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  const cancel = () => run && stop(run, failure("cancelled", "Cancelled."));
  cancelButton.addEventListener("click", cancel);
  return { loaded, load, start, ask, cancel, save };
})();
