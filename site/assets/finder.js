// The finder. Each plan's finder.js has put its entries in window.easplanPlans before this runs.
(() => {
  "use strict";

  const MOST_SHOWN = 12;
  const KINDS = ["station", "county", "plan", "area", "city", "source", "page"]; // the order of equally good matches
  const SHORT_FORMS = new Map([["saint", "st"], ["sainte", "st"], ["ste", "st"], ["fort", "ft"], ["mount", "mt"], ["township", "twp"]]);
  const CALL_SIGN = /^([kw][a-z]{2,3}?) ?(am|fm|tv|dt|lp|ld|cd|ca)?$/;
  const KIND_WORDS = ["cable", "system", "radio", "station", "stations", "television", "tv", "fm", "am"];
  const [EXACT, SAME_LETTERS, START, WHOLE_WORDS, WORDS, NEAR] = [0, 1, 2, 3, 4, 5];

  const form = document.querySelector(".finder");
  const field = form.elements.q;
  const status = form.querySelector("[role=status]");
  const list = form.querySelector(".finder-results");
  const ownForms = form.querySelector(".finder-unlisted");
  const hint = status.textContent;

  const wordsOf = (text) =>
    (text.normalize("NFKD").toLowerCase().replace(/[\p{M}'’]/gu, "").match(/\d+\.\d+|[\p{L}\p{N}]+/gu) ?? [])
      .map((word) => SHORT_FORMS.get(word) ?? word);

  const isKindWord = (word) => KIND_WORDS.includes(word);

  // A city leads to the page of the county that holds its center.
  function cityEntry([name, code, ...others], counties) {
    const [county, address, states] = counties[code];
    const detail = others.length ? `Its center is in ${county}. Part may be in ${others.join(" or ")}` : `In ${county}`;
    return ["city", name, detail, address, states.map((state) => `${name} ${state}`)];
  }

  let entries; // prepared at the first search, so that a large site opens at once
  const prepared = () =>
    (entries ??= (window.easplanPlans ?? []).flatMap(({ plan, folder, entries, cities, counties }) =>
      [...entries, ...cities.map((city) => cityEntry(city, counties))].map(([kind, name, detail, address, aliases]) => {
        const spellings = [name, ...aliases].map(wordsOf);
        return {
          kind, name, detail, plan,
          address: form.dataset.root + folder + address,
          keys: spellings.map((words) => words.join("")),
          words: [...spellings.flat(), ...wordsOf(plan), ...(kind === "station" ? wordsOf(detail).filter(isKindWord) : [])],
          letters: kind === "station" ? CALL_SIGN.exec(spellings[1].join(" "))?.[1] : undefined,
        };
      })));

  // Whether at most `slips` letters are wrong, missing, extra or swapped.
  function near(a, b, slips) {
    if (Math.abs(a.length - b.length) > slips) return false;
    let i = 0;
    while (i < a.length && a[i] === b[i]) i++;
    if (i === a.length && i === b.length) return true;
    if (slips === 0) return false;
    const rest = (x, y) => near(a.slice(i + x), b.slice(i + y), slips - 1);
    return rest(1, 1) || rest(1, 0) || rest(0, 1) || (a[i] === b[i + 1] && a[i + 1] === b[i] && rest(2, 2));
  }

  function parse(text) {
    const words = wordsOf(text);
    const key = words.join("");
    const bare = words.filter((word) => !["county", "co", "parish", "borough", "area"].includes(word));
    const slips = /^\d*$|\./.test(key) || key.length < 4 ? 0 : bare.join("").length < 8 ? 1 : 2; // a near code is a wrong code
    return { key, words: bare.length ? bare : words, bare: bare.join(""), slips, letters: CALL_SIGN.exec(words.join(" "))?.[1] };
  }

  function rank(entry, query) {
    const [name, ...aliases] = entry.keys;
    // A station's other names are its id, then its city and frequency, which must not outrank a county's name.
    const names = entry.kind === "station" || entry.kind === "source" ? [name, aliases[0]] : entry.keys;
    if (names.includes(query.key)) return entry.kind === "page" ? START : EXACT;
    if (names.includes(query.bare) || (query.letters && query.letters === entry.letters)) return SAME_LETTERS;
    if (names.some((key) => key.startsWith(query.key))) return START;
    if (/\d/.test(query.key) && query.words.every((word) => entry.words.includes(word))) return WHOLE_WORDS;
    if (query.words.every((word) => entry.words.some((own) => own.startsWith(word)))) return WORDS;
    if (entry.keys.some((key) => key.startsWith(query.key))) return WORDS;
    if (query.slips && entry.keys.some((key) => near(key, query.bare, query.slips))) return NEAR;
    if (query.slips && query.letters && entry.letters && near(entry.letters, query.letters, 1)) return NEAR;
    return undefined;
  }

  function search(text) {
    const query = parse(text);
    if (!query.key) return [];
    const found = prepared()
      .map((entry) => ({ entry, rank: rank(entry, query) }))
      .filter(({ rank }) => rank !== undefined)
      .sort((a, b) => a.rank - b.rank || KINDS.indexOf(a.entry.kind) - KINDS.indexOf(b.entry.kind));
    // Where no such station is listed, as for "Lansing cable", the place still leads to its orders.
    const place = wordsOf(text).filter((word) => !isKindWord(word));
    if (!found.length && place.length < wordsOf(text).length) {
      return search(place.join(" ")).filter(({ entry }) => ["city", "county"].includes(entry.kind)).map(({ entry }) => ({ entry, rank: NEAR }));
    }
    return found.filter(({ rank }) => rank < NEAR || found[0].rank === NEAR);
  }

  function item({ entry }) {
    const [row, link, name, detail] = ["li", "a", "b", "small"].map((tag) => document.createElement(tag));
    link.href = entry.address;
    name.textContent = entry.name;
    detail.textContent = entry.kind === "plan" ? entry.detail : `${entry.detail} · ${entry.plan}`;
    link.append(name, " ", detail);
    row.append(link);
    return row;
  }

  function summary(text, found) {
    const unlisted = "If that is your station, the plan may not list it: search for your county of license or your city, or enter its details below.";
    if (!text) return hint;
    if (!found.length) return `Nothing matches “${text}”. ${unlisted}`;
    const [{ entry, rank }, query] = [found[0], parse(text)];
    if (rank === NEAR && !query.letters && query.words.some(isKindWord)) return "No station matches all of that. An unlisted station's orders go by its county.";
    const otherSuffix = rank === SAME_LETTERS && entry.letters && query.key !== query.letters; // WXYZ-FM is not WXYZ-AM
    if (rank === NEAR || otherSuffix) return `Nothing matches “${text}” exactly. ${query.letters ? unlisted : "These are close."}`;
    if (found.length > MOST_SHOWN) return `The best ${MOST_SHOWN} of ${found.length} matches. Keep typing to narrow them.`;
    return found.length === 1 ? "1 match." : `${found.length} matches.`;
  }

  // A call sign that no plan lists goes on to the form, which has a link for each plan.
  function offerForms(text, found) {
    const isCallSign = Boolean(parse(text).letters);
    const isMeant = ({ entry, rank }) => rank === EXACT || (rank === START && entry.kind !== "city");
    const unmatched = Boolean(text) && (!found.length || (found[0].rank === NEAR && wordsOf(text).some(isKindWord)) || (isCallSign && !found.some(isMeant)));
    ownForms.open = unmatched;
    for (const link of ownForms.querySelectorAll("a")) link.search = unmatched && isCallSign ? new URLSearchParams({ call: text }) : "";
  }

  function show() {
    const text = field.value.trim();
    const inText = window.easplanShowPassages(text, show);
    const named = search(text);
    // A word of the plan is not a misspelled county, nor an unlisted station unless it could be a call sign.
    const isProse = inText > 0 && !parse(text).letters && (!named.length || (named[0].rank === NEAR && !wordsOf(text).some(isKindWord)));
    const found = isProse ? [] : named;
    const focused = [...list.querySelectorAll("a")].indexOf(document.activeElement); // the text may arrive after a key
    list.replaceChildren(...found.slice(0, MOST_SHOWN).map(item));
    list.querySelectorAll("a")[focused]?.focus();
    status.textContent = isProse ? `No station, city, county or area is called “${text}”.` : summary(text, found);
    offerForms(isProse ? "" : text, found);
    return found;
  }

  field.addEventListener("input", () => {
    show();
    const address = new URL(location);
    if (field.value) address.searchParams.set("q", field.value);
    else address.searchParams.delete("q");
    history.replaceState(null, "", address);
  });

  // Enter opens a match only when it is surely the one meant: a like call sign is another station's orders.
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const [only, rival] = new Set(show().filter(({ rank }) => rank === EXACT).map(({ entry }) => entry.address));
    if (only && !rival) location.href = only;
    else (form.querySelector(".finder-results a, .finder-passages a") ?? form.querySelector("a"))?.focus();
  });

  form.addEventListener("keydown", (event) => {
    const stops = [field, ...form.querySelectorAll(".finder-results a, .finder-passages a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const target = event.key === "Escape" ? field : step && stops[stops.indexOf(event.target) + step];
    if (target && target !== event.target) {
      event.preventDefault();
      target.focus();
    }
  });

  field.value = new URLSearchParams(location.search).get("q") ?? "";
  form.hidden = false;
  show();
})();
