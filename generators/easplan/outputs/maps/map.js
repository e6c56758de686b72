// Adds to folium's layers what folium lacks: the keyboard, touch, labels that make room, losing a source, and contours.
// Every answer was worked out at build time: this only shows them.
"use strict";

function addControls({ map, counties: countyLayer, countyNames, areaNames, stations, links, arrows, spots }) {
  const CONTOUR = "#a3175f";
  const data = JSON.parse(document.getElementById("map-data").textContent);
  const controls = document.getElementById("controls");
  const frame = map.getContainer();
  const counties = countyLayer.getLayers();
  const textOf = (html) => new DOMParser().parseFromString(html, "text/html").body.textContent;

  // Counties. A click opens a county's page. A finger cannot hover, so a tap shows the popup, which links to the page.

  const highlight = L.polygon([], { color: "#1b2430", weight: 4, fill: false, interactive: false }).addTo(map);
  const openPage = (county) => window.open(textOf(county.feature.properties.href), "_top");
  let isTouch = false;

  // Leaflet lets a tooltip run off the edge of a small map.
  function keepTooltipInside() {
    const tooltip = countyLayer.getTooltip().getElement();
    if (!tooltip) return;
    tooltip.style.translate = "";
    const [box, room] = [tooltip, frame].map((each) => each.getBoundingClientRect());
    const shift = (start, end) => Math.max(room[start] + 4 - box[start], Math.min(0, room[end] - 4 - box[end]));
    tooltip.style.translate = `${shift("left", "right")}px ${shift("top", "bottom")}px`;
  }

  const middleOf = (county) => county.getBounds().getCenter();
  const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

  function nearest(from, [dx, dy]) {
    const start = map.project(middleOf(from));
    const cost = (county) => {
      const { x, y } = map.project(middleOf(county)).subtract(start);
      const ahead = x * dx + y * dy;
      const aside = Math.abs(x * dy + y * dx);
      return ahead > 0 ? Math.hypot(ahead, aside) * (1 + (2 * aside) / (ahead + aside)) : Infinity;
    };
    return counties.reduce((best, county) => (cost(county) < cost(best) ? county : best), from);
  }

  // The counties are one Tab stop between them, so that the map is not a hundred to get past.
  function addKeyboard(county, index) {
    const path = county.getElement();
    path.setAttribute("role", "link");
    path.setAttribute("tabindex", index ? -1 : 0);
    path.dataset.county = county.feature.properties.code;
    path.addEventListener("focus", () => {
      if (!path.matches(":focus-visible")) return;
      map.panInside(middleOf(county), { padding: [20, 20], animate: false });
      keepTooltipInside();
    });
    path.addEventListener("keydown", (event) => {
      if (event.key === "Enter") openPage(county);
      if (!(event.key in DIRECTIONS)) return;
      L.DomEvent.stop(event);
      const next = nearest(county, DIRECTIONS[event.key]).getElement();
      counties.forEach((each) => each.getElement().setAttribute("tabindex", each.getElement() === next ? 0 : -1));
      next.focus({ preventScroll: true });
    });
  }

  // Key stations. The links of the one that is pointed at or open stand out from the rest.

  let openSpot = null;

  function emphasize(spot) {
    links.resetStyle().getLayers().forEach((link, index) => {
      if (link.feature.properties.ends.includes(spot?.feature.id)) link.setStyle({ opacity: 1, weight: 2.5 });
      else if (spot) link.setStyle({ opacity: link.options.opacity / 7 });
      arrows.getLayers()[index].setOpacity(link.options.opacity);
    });
  }

  function selectSpot(spot) {
    emphasize((openSpot = spot));
    if (spot?.feature.properties.transmitter) choose(spot.feature.properties.transmitter);
  }

  // The chosen station's transmitter and contour.

  const stationField = controls.elements.station; // only a plan with its licenses has one
  const contour = L.featureGroup().addTo(map);

  function choose(id) {
    if (stationField.value !== id) stationField.value = id;
    drawContour();
  }

  // Call letters alone will do where just one station has them.
  function drawContour() {
    const typed = stationField.value.trim().toUpperCase().replace(/\s+/g, "-");
    const alike = Object.keys(data.transmitters).filter((id) => id === typed || id.startsWith(`${typed}-`));
    const id = alike.includes(typed) ? typed : alike.length === 1 && alike[0];
    const caption = document.getElementById("contour");
    contour.clearLayers();
    if (!id) {
      caption.textContent = alike.length ? `Which one: ${alike.join(" or ")}?` : typed && "No station has that call sign.";
      return;
    }
    const { at, km, caption: text } = data.transmitters[id];
    caption.textContent = `${id}: ${text}`;
    const site = L.latLng(at);
    if (km) contour.addLayer(L.circle(site, { radius: km * 1000, className: "contour", color: CONTOUR, fillOpacity: 0.15, interactive: false }));
    const icon = L.divIcon({ className: "mast", iconSize: [18, 18] });
    contour.addLayer(L.marker(site, { icon, interactive: false, keyboard: false, zIndexOffset: -500 }));
  }

  // Labels. One that would cover another steps aside, or waits until the reader zooms in. An area's letter never waits.

  const STEPS = [[0, 0], [0, 8], [0, -8], [14, 0], [-14, 0], [0, 16], [0, -16], [0, 24], [0, -24]];

  function arrangeLabels() {
    const all = (selector) => [...frame.querySelectorAll(selector)];
    const taken = new Map(all(".spot").map((spot) => [spot, spot.getBoundingClientRect()]));
    const covers = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

    function place(label, steps) {
      label.style.translate = "";
      const { x, y, width, height } = label.getBoundingClientRect();
      const boxAt = ([dx, dy]) => new DOMRect(x + dx - 1, y + dy, width + 2, height);
      const step = steps.find((each) => ![...taken].some(([other, box]) => other !== label && covers(boxAt(each), box)));
      if (!step) return false;
      label.style.translate = `${step[0]}px ${step[1]}px`;
      taken.set(label, boxAt(step));
      return true;
    }

    for (const label of all(".area-name")) {
      label.lastChild.hidden = true;
      place(label, STEPS);
    }
    for (const label of all(".call-signs")) label.style.visibility = place(label, [[0, 0], [0, -37]]) ? "" : "hidden";
    // On a small map the areas' names would hide the areas.
    const across = (layer) => map.project(layer.getBounds().getNorthEast()).x - map.project(layer.getBounds().getSouthWest()).x;
    for (const label of all(".area-name").filter(() => across(countyLayer) > 400)) {
      const step = label.style.translate;
      label.lastChild.hidden = false;
      if (place(label, STEPS.slice(0, 3))) continue;
      label.lastChild.hidden = true;
      label.style.translate = step;
    }
    countyNames.getLayers().forEach((marker, index) => {
      const [label, room] = [marker.getElement().firstChild, across(counties[index])];
      const steps = STEPS.filter((step) => Math.hypot(...step) < room / 3);
      label.style.visibility = label.offsetWidth < room * 1.1 && place(label, steps) ? "" : "hidden";
    });
  }

  // The controls.

  function fit() {
    const bounds = countyLayer.getBounds();
    if (controls.elements.stations.checked) bounds.extend(spots.getBounds());
    if (contour.getLayers().length) bounds.extend(contour.getBounds());
    const { x, y } = map.getSize();
    if (!bounds.isValid() || Math.min(x, y) < 100) return; // a hidden frame has no size, and no zoom fits it
    map.setMinZoom(0).fitBounds(bounds, { padding: [14, 14], animate: false }).setMinZoom(map.getZoom());
    afterZoom();
  }

  // A small station's contour would be a speck on a map of the whole plan.
  function zoomTo(id) {
    choose(id);
    fit();
    const circle = contour.getLayers().find((layer) => layer instanceof L.Circle);
    if (circle && map.getSize().x) map.fitBounds(circle.getBounds().pad(0.5), { maxZoom: map.getZoom() + 3, animate: false });
  }

  // Until the reader zooms in there is nowhere to drag to, and a finger should scroll the page.
  function afterZoom() {
    map.dragging[map.getZoom() > map.getMinZoom() ? "enable" : "disable"]();
    arrangeLabels();
  }

  function update() {
    const chosen = new FormData(controls);
    const view = chosen.get("view");
    const loss = view === "loss" && data.losses.find((each) => each.id === chosen.get("lost"));
    if (loss) document.getElementById("summary").textContent = loss.summary;
    for (const county of counties) {
      const facts = county.feature.properties;
      const cut = loss && data.cuts[["unconfirmed", "certain"].find((kind) => loss[kind].includes(facts.code))];
      facts.verdict = cut ? cut.label : facts.verdicts[view] ?? "";
      county.setStyle({ fillColor: cut ? cut.paint : county.options.fills[view] });
      const spoken = [facts.name, facts.area, facts.verdict, facts.sources].filter(Boolean).join(". ");
      county.getElement().setAttribute("aria-label", textOf(spoken));
    }
    countyLayer.closePopup();
    document.querySelectorAll("[data-view]").forEach((part) => (part.hidden = part.dataset.view !== view));
    const withStations = chosen.has("stations");
    document.getElementById("station-key").hidden = !withStations;
    map.removeLayer(withStations ? areaNames : stations).addLayer(withStations ? stations : areaNames);
    arrangeLabels();
  }

  document.body.classList.toggle("framed", window.top !== window);
  counties.forEach(addKeyboard);
  frame.addEventListener("pointerdown", (event) => (isTouch = event.pointerType !== "mouse"));
  countyLayer
    .on("mouseover mousemove", keepTooltipInside)
    .on("tooltipopen popupopen", ({ layer }) => highlight.setLatLngs(layer?.getLatLngs() ?? []))
    .on("tooltipclose popupclose", () => countyLayer.isPopupOpen() || highlight.setLatLngs([]))
    .on("click", ({ layer }) => {
      countyLayer.closeTooltip();
      if (isTouch) return;
      countyLayer.closePopup();
      openPage(layer);
    });
  spots.eachLayer((spot) => (spot.options.title = textOf(spot.feature.properties.title)));
  spots.on({
    mouseover: ({ layer }) => emphasize(layer),
    mouseout: () => emphasize(openSpot),
    popupopen: ({ layer }) => selectSpot(layer),
    popupclose: () => selectSpot(null),
    keypress: () => spots.getPopup().getElement()?.querySelector("a[target]").focus(),
  });
  map.on({ zoomend: afterZoom, resize: fit, autopanstart: () => map.dragging.enable() });
  new ResizeObserver(() => {
    const isStacked = !matchMedia("(min-width: 640px)").matches;
    parent.postMessage({ height: isStacked && document.body.offsetHeight }, "*"); // to frame.js
  }).observe(document.body);
  controls.addEventListener("change", update);
  controls.elements.stations.addEventListener("change", fit);
  document.addEventListener("keydown", (event) => event.key === "Escape" && countyLayer.closeTooltip());
  controls.addEventListener("submit", (event) => event.preventDefault());
  fit();
  update();
  if (stationField) {
    document.getElementById("call-signs").append(...Object.keys(data.transmitters).map((id) => new Option(id)));
    stationField.addEventListener("input", () => zoomTo(stationField.value));
    zoomTo(new URLSearchParams(location.search).get("station") ?? "");
  }
}
