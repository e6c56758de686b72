// Picks the case that easplan wrote for a station like this one, and fills its slots.
// It decides no duties and knows no device. generators/easplan/website/unlisted/ makes the data.
window.easplanSlots = (() => {
  "use strict";
  const data = window.easplanForm;
  const own = (table, key) => (Object.hasOwn(table, key) ? table[key] : undefined);
  const unique = (items) => [...new Set(items)];
  const stateOf = (code) => `0${code.slice(1, 3)}000`;

  // The usual form of a call sign, or undefined for text that is none.
  function callSign(text) {
    const words = text.toUpperCase().replace(/[\s()/\-\u2010-\u2015]+/g, " ").trim();
    for (const [spelling, joint] of data.callSigns) {
      const parts = new RegExp(`^(?:${spelling})$`).exec(words);
      if (parts) return parts.slice(1).filter(Boolean).map((part) => part.replaceAll(" ", "")).join(joint);
    }
  }

  const nameOf = (text) => callSign(text) ?? text.trim().replace(/\s+/g, " ");
  const listedAs = (text) => own(data.listed, nameOf(text).toLowerCase().replaceAll(" ", "-"));

  // A mask such as "abcd/ef " says where each character of a call sign goes.
  function senderId(name, kind) {
    const characters = name.replace("-", "");
    const shape = name.replace(/[^-]/g, "x");
    const mask = own(data.senders, `${shape} ${kind}`) ?? own(data.senders, shape);
    return mask ? mask.replace(/[a-z]/g, (letter) => characters[letter.charCodeAt() - "a".charCodeAt()]) : undefined;
  }

  // Gives one batch of cases, or one table, which is fetched once. Throws if it did not come.
  async function load(name) {
    const src = `unlisted/${data.scripts.indexOf(name)}.js`;
    const fetching = (done) => document.head.append(Object.assign(document.createElement("script"), { src, onload: done, onerror: done }));
    if (!own(data.loaded, name)) await new Promise(fetching);
    if (!own(data.loaded, name)) throw new Error(`${name} could not be loaded.`);
    const bytes = Uint8Array.from(atob(data.loaded[name]), (character) => character.charCodeAt());
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
  }

  // As Jinja and Python's json do.
  const entities = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "'": "&#39;", '"': "&#34;" };
  const escapes = {
    html: (text) => text.replace(/[&<>'"]/g, (mark) => entities[mark]),
    json: (text) => JSON.stringify(text).slice(1, -1).replace(/[^ -~]/g, (one) => `\\u${one.charCodeAt().toString(16).padStart(4, "0")}`),
  };

  // `each`, `first` and `outside` are those of easplan's Locations, and read from the tables what it would write.
  function fill(text, file, names, codes, rows) {
    const escape = escapes[file.split(".").pop()] ?? String;
    const slot = (number) => {
      const [method, column, added] = data.slots[number];
      const [all, cell] = [[...codes, ...added], (code) => rows[code][column].map((one) => one.html ?? escape(one))];
      if (method === "first") return cell(codes[0]);
      if (method === "outside") {
        const others = [...Object.keys(data.places).filter((code) => stateOf(code) === stateOf(codes[0])), ...data.farAway];
        return cell(others.find((code) => !all.some((one) => one.slice(1) === code.slice(1))));
      }
      const turns = Array.from({ length: Math.max(...all.map((code) => cell(code).length)) }, (_, turn) => turn);
      return unique(turns.flatMap((turn) => all.map((code) => cell(code)[turn])).filter(Boolean));
    };
    const mark = (name) => `\\[\\[${data.key}:${name}\\]\\]`;
    const lists = data.slots.flatMap(([method], number) => (method === "each" ? [number] : []));
    return text
      .replace(new RegExp(`${mark(`(${lists.join("|")})`)}([^]*?)${mark("end")}`, "g"), (_, number, between) => slot(number).join(between))
      .replace(new RegExp(mark("(\\w+)"), "g"), (_, name) => (name in names ? escape(names[name]) : slot(name)[0]));
  }

  // As easplan's EstimateNotes.
  function estimateNotes(estimated, areas, codes) {
    if (!estimated) return {};
    const [always, opening] = data.coverageNote;
    const further = Object.keys(estimated.suggested).filter((code) => !codes.includes(code)).map((code) => estimated.suggested[code]);
    return { signals: estimated.areas[areas].note, coverage: always + (further.length ? `${opening}${further.join("; ")}.` : "") };
  }

  // Gives the page's HTML and the files' text, or undefined if no case was prepared for such a station.
  async function orders({ call, kind, county, covers, area }) {
    const [name, listed, home] = [nameOf(call), listedAs(call), data.places[county]];
    const sender = listed || data.kinds[kind].isCable ? "" : senderId(name, kind);
    const areas = listed?.areas || home?.area || area;
    const batchName = `${listed?.id ?? `kind:${data.kinds[kind].like}`}|${areas}`;
    const isPlain = listed || /^[ -~]{1,60}$/.test(name); // which no file wraps or respells
    if (!isPlain || sender === undefined || !data.scripts.includes(batchName) || !covers.every((code) => own(data.places, code))) return undefined;

    const codes = unique([county, ...[...covers, ...(listed?.serves[areas] ?? [])].sort()]);
    const everywhere = [...codes, ...data.slots.flatMap(([, , added]) => added)];
    const states = unique(everywhere.map(stateOf)).filter((state) => data.scripts.includes(state));
    const [batch, ...tables] = await Promise.all([batchName, "others", ...states].map(load));
    const limits = [county, ...covers].reduce((met, code) => met | (data.places[code].limits ?? 0), 0);
    const number = batch.cases[`${county === listed?.county ? "own" : home.like}|${limits}`];
    const estimated = await estimates(listed?.id ?? name, county);
    if (number === undefined || estimated === null || (estimated && !own(estimated.areas, areas))) return undefined;
    const rows = Object.assign({}, ...tables);
    const notes = estimateNotes(estimated, areas, codes);
    const [page, ...files] = ["page.html", ...data.offers.map((offer) => offer.name)].map((file, index) =>
      fill(batch.files[index][number], file, { name, sender, ...notes }, codes, rows),
    );
    return { areas: areas.split(" "), sender, page, files, estimated: estimated && { ...estimated, ...estimated.areas[areas] } };
  }

  // Gives what is estimated for a station in a county, or else for the county's middle. Some plans have no estimates.
  // Gives null for a station whose own estimates were prepared only for other counties.
  async function estimates(id, county) {
    const table = data.scripts.includes(`estimates ${county}`) ? await load(`estimates ${county}`) : undefined;
    return table && (own(table, id) ?? ((await load("estimated")).includes(id) ? null : table[""]));
  }

  return { own, load, callSign, nameOf, listedAs, orders, estimates };
})();
