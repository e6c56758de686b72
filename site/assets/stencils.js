// Picks one of the variants that easplan wrote for this plan, and fills in a station's names and places.
// It decides no duties. generators/easplan/outputs/site/unlisted/ makes the data, and says what a stencil is.
window.easplanStencils = (() => {
  "use strict";

  const data = window.easplanForm;
  const own = (table, key) => (Object.hasOwn(table, key) ? table[key] : undefined);
  const unique = (items) => [...new Set(items)];
  const stateOf = (code) => `${code.slice(0, 3)}000`;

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
  // These marks are written alike in every kind of file.
  const isWritable = (text) => /^[A-Za-z0-9][A-Za-z0-9 .-]{0,39}$/.test(nameOf(text));

  // A mask such as "ABCD/EF " says where each character of a call sign goes.
  function senderId(name) {
    const characters = name.replace("-", "");
    const mask = own(data.senders, name.replace(/[^-]/g, "x"));
    return mask?.replace(/[A-Z]/g, (letter) => characters[letter.charCodeAt() - "A".charCodeAt()]);
  }

  function written(piece, lists, omit = []) {
    if (typeof piece === "string") return [piece];
    if (Array.isArray(piece)) return piece.map((stencil) => fill(stencil, lists));
    if (piece.items) return [unique(piece.items.flatMap((item) => written(item, lists, piece.omit))).join(piece.between)];
    return lists[piece.of]
      .filter((member) => !omit.some((state) => `0${member.fips}`.startsWith(state)))
      .map((member) => piece.text.map((part, index) => (index % 2 ? (member[part] ?? "") : part)).join(""));
  }

  const fill = (stencil, lists) => written(window.easplanBatch.pieces[stencil], lists).join("");

  // Variants come in batches, and only the one that is wanted is fetched. Gives whether it came.
  const load = (src) =>
    new Promise((resolve) => {
      const [onload, onerror] = [() => resolve(true), () => resolve(false)];
      document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
    });

  // Gives the page's HTML and the files' text, or what it is that no variant `lacks`, or that loading `failed`.
  async function orders({ call, kind, county, covers, area }) {
    const [name, listed, home] = [nameOf(call), listedAs(call), data.places[county]];
    const areas = listed?.areas || home.area || area;
    const coverage = unique([...covers, ...(listed?.serves[areas] ?? [])]).filter((code) => code !== county).sort();
    const codes = [county, ...coverage];
    const strange = codes.filter((code) => !own(data.places, code));
    if (strange.length) return { lacks: `marine zones, parts of counties and distant counties (${strange.join(", ")})` };
    const who = listed?.id ?? `kind:${kind}`;
    const script = data.scripts[data.batches[`${who}|${areas}`]];
    if (!script) return { lacks: "any plan that adds a whole state or part of a county to an event" };
    if (!(await load(script))) return { failed: true };

    const tests = window.easplanBatch.tests[county];
    if (!tests) return { lacks: "a county of license so far from the station's area" };
    const limits = codes.reduce((met, code) => met | (data.places[code].limits ?? 0), 0);
    const variant = window.easplanBatch.variants[`${who}|${home.like}|${limits}`];
    if (!variant) return { lacks: "this mix of station, counties and event codes" };
    const rest = fill(variant.rest);
    if (rest && rest.split(" ").every((code) => codes.includes(code))) return { lacks: "a relay that covers the whole plan" };
    const sender = listed || kind === "cable" ? "" : senderId(name);
    if (sender === undefined) return { lacks: "a call sign that is too long for a sender ID" };

    const served = [...codes, ...fill(variant.further).split(" ")];
    const unserved = Object.keys(data.places).find((code) => stateOf(code) === stateOf(county) && !served.includes(code));
    const [sheet_tests, page_tests] = tests.map((stencil) => fill(stencil));
    const lists = {
      station: [{ name, sender, sheet_tests, page_tests }],
      county: [home],
      state: [data.states[stateOf(county)]],
      coverage: coverage.map((code) => data.places[code]),
      states: coverage.map((code) => data.states[stateOf(code)]),
      unserved: unserved ? [data.places[unserved]] : [],
    };
    const files = [variant.checklist, ...variant.presets].map((stencil) => fill(stencil, lists));
    return { areas, sender, page: fill(variant.page, lists), files };
  }

  return { callSign, nameOf, listedAs, isWritable, orders };
})();
