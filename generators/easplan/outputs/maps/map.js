// Draws the map. Every answer was worked out at build time: this only shows them.
// The plan's words reach the page as text nodes, never as markup.
(function () {
  "use strict";

  const INK = "#1b2430";
  const CONTOUR = "#a3175f";
  const data = JSON.parse(document.getElementById("map-data").textContent);
  const controls = document.getElementById("controls");
  const map = L.map("map", { center: [0, 0], zoom: 1, zoomSnap: 0, scrollWheelZoom: false, attributionControl: false });
  const countyLayer = L.geoJSON(data.shapes, { smoothFactor: 0.3 }).addTo(map);
  const counties = countyLayer.getLayers();
  const latLng = ([longitude, latitude]) => L.latLng(latitude, longitude);
  let fills = data.views.areas;

  function element(tag, className, ...children) {
    const made = Object.assign(document.createElement(tag), { className });
    made.append(...children);
    return made;
  }

  function badge(at, content, size, options) {
    const icon = L.divIcon({ html: content, className: "", iconSize: [size, size] });
    return L.marker(at, { icon, interactive: false, keyboard: false, ...options });
  }

  // Counties. The tooltip is our own because Leaflet's runs off the edge of a small map.

  const tip = Object.assign(element("div", ""), { id: "tip", hidden: true });
  const highlight = L.polygon([], { color: INK, weight: 4, fill: false, interactive: false });

  function linesOf(code) {
    return [...new Set([data.views.areas[code].label, fills[code].label]), ...data.counties[code].orders];
  }

  function showTip(county, at) {
    const code = county.feature.id;
    const heading = element("strong", "", `${data.counties[code].name} (${code})`);
    tip.replaceChildren(heading, ...linesOf(code).map((line) => element("p", "", line)));
    tip.hidden = false;
    const room = map.getSize().subtract([tip.offsetWidth + 8, tip.offsetHeight + 8]);
    tip.style.left = `${Math.max(8, Math.min(at.x + 16, room.x))}px`;
    tip.style.top = `${at.y + 24 < room.y ? at.y + 24 : Math.max(8, at.y - 24 - tip.offsetHeight)}px`;
    highlight.setLatLngs(county.getLatLngs());
  }

  function hideTip() {
    tip.hidden = true;
    highlight.setLatLngs([]);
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
  function wire(county, index) {
    const path = county.getElement();
    const open = () => window.open(data.counties[county.feature.id].href, "_top");
    path.setAttribute("role", "link");
    path.setAttribute("tabindex", index ? -1 : 0);
    path.dataset.county = county.feature.id;
    county.on({ click: open, mousemove: (event) => showTip(county, event.containerPoint), mouseout: hideTip });
    path.addEventListener("blur", hideTip);
    path.addEventListener("focus", () => {
      if (!path.matches(":focus-visible")) return;
      map.panInside(middleOf(county), { padding: [20, 20], animate: false });
      showTip(county, map.latLngToContainerPoint(middleOf(county)));
    });
    path.addEventListener("keydown", (event) => {
      if (event.key === "Enter") open();
      if (!(event.key in DIRECTIONS)) return;
      L.DomEvent.stop(event);
      const next = nearest(county, DIRECTIONS[event.key]).getElement();
      counties.forEach((each) => each.getElement().setAttribute("tabindex", each.getElement() === next ? 0 : -1));
      next.focus({ preventScroll: true });
    });
  }

  // Area names, key stations and their links.

  const areaNames = L.layerGroup(data.areas.map((area) => badge(latLng(area.at), element("span", "plate", area.name), 0)));
  const restingOpacity = Math.min(0.75, 60 / data.links.length); // hundreds of links would black the map out
  const links = data.links.map(drawLink);
  const stations = L.layerGroup([...links.flatMap((link) => [link.line, link.arrow]), ...data.spots.map(drawSpot)]);

  // Bowed, so that the two directions between a pair of stations do not hide each other.
  function drawLink(ends) {
    const [from, to] = ends.map((index) => map.project(latLng(data.spots[index].at), 10));
    const step = to.subtract(from);
    const bow = L.point(step.y, -step.x);
    const along = (t) => map.unproject(from.add(step.multiplyBy(t)).add(bow.multiplyBy(0.4 * t * (1 - t))), 10);
    const head = element("div", "arrow");
    head.style.transform = `rotate(${Math.atan2(step.y, step.x)}rad)`;
    const points = Array.from({ length: 17 }, (_, index) => along(index / 16));
    const line = L.polyline(points, { color: INK, weight: 1.3, opacity: restingOpacity, interactive: false });
    return { ends, line, arrow: badge(along(0.5), head, 10, { zIndexOffset: -1000, opacity: restingOpacity }) };
  }

  function emphasise(spot) {
    for (const { ends, line, arrow } of links) {
      const own = ends.includes(spot);
      const opacity = own ? 1 : spot === null ? restingOpacity : restingOpacity / 7;
      line.setStyle({ opacity, weight: own ? 2.5 : 1.3 });
      arrow.setOpacity(opacity);
    }
  }

  function drawSpot(spot, index) {
    const names = spot.stations.map((station) => station.name);
    const dot = element("span", `spot ${spot.kind}`, names.length > 1 ? names.length : "");
    const label = element("span", "plate call-signs", names.length > 1 ? `${names[0]} +${names.length - 1}` : names[0]);
    const title = `${names.join(", ")}. ${spot.name}`;
    const details = () =>
      element("div", "", element("strong", "", spot.name), ...spot.stations.map((station) => {
        const link = Object.assign(element("a", "", station.name), { href: station.href, target: "_top" });
        return element("p", "", link, station.detail && ` (${station.detail})`, `. ${station.orders}`);
      }));
    return badge(latLng(spot.at), element("div", "", dot, label), 18, { interactive: true, keyboard: true, title })
      .bindPopup(details, { maxWidth: 250, maxHeight: 220 })
      .on("popupopen", () => spot.kind === "transmitter" && choose(spot.stations[0].transmitter))
      .on("mouseover popupopen", () => emphasise(index))
      .on("mouseout popupclose", (event) => emphasise(event.type === "mouseout" && event.target.isPopupOpen() ? index : null))
      .on("keypress", (event) => event.target.getPopup().getElement()?.querySelector("a[target]").focus());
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
    const site = latLng(at);
    if (km) contour.addLayer(L.circle(site, { radius: km * 1000, className: "contour", color: CONTOUR, fillOpacity: 0.15, interactive: false }));
    contour.addLayer(badge(site, element("div", "mast"), 18, { zIndexOffset: -500 }));
  }

  // A label that would cover an earlier one steps aside, or waits until the reader zooms in.
  function declutter() {
    const frame = map.getContainer();
    const taken = [...frame.querySelectorAll(".spot")].map((spot) => spot.getBoundingClientRect());
    const covers = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    for (const plate of frame.querySelectorAll(".plate")) {
      const steps = plate.matches(".call-signs") ? ["0 0", "0 -35px"] : ["0 0", "0 8px", "0 -8px", "14px 0", "0 14px", "0 -14px"];
      const fits = steps.some((step) => {
        plate.style.translate = step;
        const box = plate.getBoundingClientRect();
        return !taken.some((other) => covers(box, other)) && taken.push(box);
      });
      plate.style.visibility = fits ? "" : "hidden";
    }
  }

  // The controls.

  function fit() {
    const bounds = countyLayer.getBounds();
    if (controls.elements.stations.checked) data.spots.forEach((spot) => bounds.extend(latLng(spot.at)));
    if (contour.getLayers().length) bounds.extend(contour.getBounds());
    const { x, y } = map.getSize();
    if (!bounds.isValid() || Math.min(x, y) < 100) return; // a hidden frame has no size, and no zoom fits it
    map.setMinZoom(0).fitBounds(bounds, { padding: [28, 28], animate: false }).setMinZoom(map.getZoom());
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
    declutter();
  }

  function update() {
    const chosen = new FormData(controls);
    const view = chosen.get("view");
    const loss = view === "loss" && data.losses.find((each) => each.id === chosen.get("lost"));
    fills = { ...data.views[view] };
    if (loss) {
      for (const [kind, fill] of Object.entries(data.cuts)) loss[kind].forEach((code) => (fills[code] = fill));
      document.getElementById("summary").textContent = loss.summary;
    }
    for (const county of counties) {
      const code = county.feature.id;
      county.setStyle({ fillColor: fills[code].paint, fillOpacity: 1, color: "#5b6673", weight: 0.6 });
      county.getElement().setAttribute("aria-label", [data.counties[code].name, ...linesOf(code)].join(". "));
    }
    document.querySelectorAll("[data-view]").forEach((part) => (part.hidden = part.dataset.view !== view));
    const withStations = chosen.has("stations");
    document.getElementById("station-key").hidden = !withStations;
    map.removeLayer(withStations ? areaNames : stations).addLayer(withStations ? stations : areaNames);
    declutter();
  }

  document.body.classList.toggle("framed", window.top !== window);
  map.getContainer().append(tip);
  const borders = data.areas.map((area) => area.outline);
  L.geoJSON(borders, { smoothFactor: 0.3, interactive: false, style: { color: INK, weight: 1.6, fill: false } }).addTo(map);
  highlight.addTo(map);
  map.zoomControl.setPosition("topright");
  counties.forEach(wire);
  map.on({ zoomend: afterZoom, resize: fit });
  controls.addEventListener("change", update);
  controls.elements.stations.addEventListener("change", fit);
  document.addEventListener("keydown", (event) => event.key === "Escape" && hideTip());
  controls.addEventListener("submit", (event) => event.preventDefault());
  fit();
  update();
  if (stationField) {
    document.getElementById("call-signs").append(...Object.keys(data.transmitters).map((id) => new Option(id)));
    stationField.addEventListener("input", () => zoomTo(stationField.value));
    zoomTo(new URLSearchParams(location.search).get("station") ?? "");
  }
})();
