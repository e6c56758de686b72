// Runs in the page that frames a map. On a phone the legend is under the map, so the frame grows to show all of it.
addEventListener("message", (event) => {
  const frame = document.querySelector("iframe.map");
  if (event.source === frame.contentWindow) frame.style.height = event.data.height ? `${event.data.height + 2}px` : "";
});
