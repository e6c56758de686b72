// Finds words in the plans' text, for the finder. The text is large, so it is loaded at the first search.
(() => {
  "use strict";

  const MOST_SHOWN = 6;
  const SHORTEST = 3;
  const CONTEXT = 70; // characters on each side of a match
  const GAP = "[^\\p{L}\\p{N}]*";

  const form = document.querySelector(".finder");
  const box = form.querySelector(".finder-passages");
  const [title, list, more] = ["p", "ul", "button"].map((tag) => box.querySelector(tag));
  const sections = [];
  let isRequested = false;

  // Lower case with no accents, letter for letter, so that a match is at the same place in the original.
  const fold = (text) => text.replace(/[\u00c0-\u024f]/g, (letter) => letter.normalize("NFD")[0]).toLowerCase();

  function load(onArrival) {
    isRequested = true;
    window.easplanText = ({ plan, folder, sections: own }) => {
      for (const [name, chapter, address, lines] of own) {
        const page = form.dataset.root + folder + address;
        sections.push({ name, where: `${chapter} · ${plan}`, page, lines, folded: lines.map(fold) });
      }
      sections.sort((a, b) => a.page.split("/chapters/")[0].localeCompare(b.page.split("/chapters/")[0]));
      onArrival();
    };
    for (const { text } of window.easplanPlans ?? []) {
      document.head.append(Object.assign(document.createElement("script"), { src: form.dataset.root + text }));
    }
  }

  // Each section's first line with the words in order, and then each other section's first with all of them.
  function search(words) {
    const phrase = new RegExp(`(?<![\\p{L}\\p{N}])${words.join(GAP)}`, "u");
    const each = words.map((word) => new RegExp(`(?<![\\p{L}\\p{N}])${word}`, "u"));
    const [inOrder, scattered] = [[], []];
    for (const section of sections) {
      for (const [found, patterns] of [[inOrder, [phrase]], [scattered, each]]) {
        const at = section.folded.findIndex((line) => patterns.every((pattern) => pattern.test(line)));
        if (at < 0) continue;
        found.push({ section, line: section.lines[at], match: patterns[0].exec(section.folded[at]) });
        break;
      }
    }
    return [...inOrder, ...scattered];
  }

  function item({ section, line, match }) {
    const [row, link, name, where, quote, mark] = ["li", "a", "b", "small", "span", "mark"].map((tag) => document.createElement(tag));
    const start = match.index;
    const end = start + match[0].length + /^[\p{L}\p{N}]*/u.exec(line.slice(start + match[0].length))[0].length;
    const [before, after] = [line.slice(0, start), line.slice(end)];
    mark.textContent = line.slice(start, end);
    quote.append(
      before.length > CONTEXT ? before.slice(-CONTEXT).replace(/^\S*/, "…") : before,
      mark,
      after.length > CONTEXT ? after.slice(0, CONTEXT).replace(/\S*$/, "…") : after,
    );
    // A browser that knows text fragments scrolls to the line and marks it. Another goes to its section.
    // It cannot span two cells of a row, which a dot parts.
    const words = (before.match(/([^\s·]+ ){0,4}[^\s·]*$/)[0] + mark.textContent + after.match(/^[^\s·]*( [^\s·]+){0,4}/)[0]).trim();
    link.href = `${section.page}:~:text=${encodeURIComponent(words).replaceAll("-", "%2D")}`;
    name.textContent = section.name;
    where.textContent = section.where;
    link.append(name, " ", where, " ", quote);
    row.append(link);
    return row;
  }

  // Shows the sections that have these words, and returns how many. `again` is called as each plan's text arrives.
  window.easplanShowPassages = (text, again) => {
    const words = fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];
    const isWorthIt = words.join("").length >= SHORTEST;
    if (isWorthIt && !isRequested) load(again);
    const found = isWorthIt ? search(words) : [];
    box.hidden = !found.length;
    title.textContent = `In the text: ${found.length} ${found.length === 1 ? "section" : "sections"}`;
    list.replaceChildren(...found.slice(0, MOST_SHOWN).map(item));
    more.hidden = found.length <= MOST_SHOWN;
    more.onclick = () => {
      list.append(...found.slice(MOST_SHOWN).map(item));
      more.hidden = true;
      list.children[MOST_SHOWN].firstChild.focus();
    };
    return found.length;
  };
})();
