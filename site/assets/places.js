// Reads a location as a person types it, with the spellings that easplan's command line takes.
window.easplanPlaces = (() => {
  "use strict";
  const { places: nearby, spelling } = window.easplanForm;
  const shortForms = new Map(Object.entries(spelling.shortForms));
  let nation = {}; // every location's label, name, full name and state. It is loaded only when one is typed.

  const fold = (text) =>
    (text.toLowerCase().replaceAll("&", " and ").normalize("NFKD").replace(/\p{M}/gu, "").match(/[\p{L}\p{N}]+/gu) ?? [])
      .map((word) => shortForms.get(word) ?? word).join("");
  const whole = (code) => `0${code.slice(1)}`;
  const isKnown = (code) => /^\d{6}$/.test(code) && (Object.hasOwn(nearby, whole(code)) || Object.hasOwn(nation, whole(code)));

  function nameOf(code) {
    const name = nearby[whole(code)]?.name ?? nation[whole(code)][0];
    return code === whole(code) ? name : `Part of ${name} (${code})`;
  }

  function named(text) {
    const [, bare, ending] = /^(.*),([^,]*)$/.exec(text) ?? /^(.+?) ?\(([A-Z]{2})\)$/.exec(text) ?? [];
    const state = ending && spelling.states.find((names) => names.some((name) => fold(name) === fold(ending)))?.[0];
    const [typed, states] = state ? [fold(bare), [state]] : [fold(text), spelling.own];
    return Object.keys(nation).filter((code) => {
      const [label, name, fullName, postal] = nation[code];
      if (!states.includes(postal)) return fold(label) === fold(text);
      const forms = fullName.endsWith(" city") ? spelling.cityForms : spelling.countyForms;
      return [name, fullName, label, ...forms.map((form) => form.replace("{}", name))].some((one) => fold(one) === typed);
    });
  }

  // Gives the `code` of the one location that the text names, or else the `fault`.
  async function read(text) {
    if (!isKnown(text) && !Object.keys(nation).length) nation = await window.easplanSlots.load("places").catch(() => ({}));
    const digits = /\d+/.exec(text)?.[0];
    const name = text.replace(/\(?\d+\)?/, "").replace(/^[\s:(-]+|[\s-]+$/g, "").replace(/^([^(]*)\)$/, "$1");
    const code = digits?.padStart(6, "0");
    if (code && /^\D*\d{4,6}\D*$/.test(text) && isKnown(code) && (!name || named(name).includes(whole(code)))) return { code };
    if (!Object.keys(nation).length) return { fault: "The list of counties could not be loaded. Check the connection, and try again." };
    const [only, ...others] = named(text);
    if (others.length) return { fault: `${text} could be ${[only, ...others].map(nameOf).join(" or ")}. Write its full name.` };
    if (only) return { code: only };
    if (code) return { fault: name && isKnown(code) ? `${code} is ${nameOf(code)}, not ${name}.` : `${text} is not a county's code.` };
    return { fault: `${text} is not a county of ${spelling.own.join(" or ")}. Give its code, or add its state, as in Lincoln, WA.` };
  }

  return { read, nameOf };
})();
