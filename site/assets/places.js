// Reads a location as a person types it, by looking it up among the spellings that easplan listed.
window.easplanPlaces = (() => {
  "use strict";
  const { places: nearby, states, endings, shortForms } = window.easplanForm;
  const { own, load } = window.easplanSlots;
  let nation = {}; // every location's label and spellings. It is loaded only when one is typed.

  const fold = (text) =>
    (text.toLowerCase().replaceAll("&", " and ").normalize("NFKD").replace(/\p{M}/gu, "").match(/[\p{L}\p{N}]+/gu) ?? [])
      .map((word) => own(shortForms, word) ?? word).join("");
  const whole = (code) => `0${code.slice(1)}`;
  const isKnown = (code) => /^\d{6}$/.test(code) && (Object.hasOwn(nearby, whole(code)) || Object.hasOwn(nation, whole(code)));

  function nameOf(code) {
    const name = nearby[whole(code)]?.name ?? nation[whole(code)][0];
    return code === whole(code) ? name : `Part of ${name} (${code})`;
  }

  const named = (text, typed = fold(text)) =>
    Object.keys(nation).filter((code) => {
      const [label, ...names] = nation[code];
      return fold(label) === typed || names.some((name) => endings[code.slice(1, 3)].some((ending) => name + ending === typed));
    });

  // Gives the `code` of the one location that the text names, or else the `fault`.
  async function read(text) {
    if (!isKnown(text) && !Object.keys(nation).length) nation = await load("places").catch(() => ({}));
    const digits = /\d+/.exec(text)?.[0];
    const name = text.replace(/\(?\d+\)?/, "").replace(/^[\s:(-]+|[\s-]+$/g, "").replace(/^([^(]*)\)$/, "$1");
    const code = digits?.padStart(6, "0");
    if (code && /^\D*\d{4,6}\D*$/.test(text) && isKnown(code) && (!name || named(name).includes(whole(code)))) return { code };
    if (!Object.keys(nation).length) return { fault: "The list of counties could not be loaded. Check the connection, and try again." };
    const [only, ...others] = named(text);
    if (others.length) return { fault: `${text} could be ${[only, ...others].map(nameOf).join(" or ")}. Write its full name.` };
    if (only) return { code: only };
    if (code) return { fault: name && isKnown(code) ? `${code} is ${nameOf(code)}, not ${name}.` : `${text} is not a county's code.` };
    return { fault: `${text} is not a county of ${states.join(" or ")}. Give its code, or add its state, as in Lincoln, WA.` };
  }

  return { read, nameOf };
})();
