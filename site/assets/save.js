// A browser opens a file on the disk where it is asked to save it. There, the page's files come from a script instead.
addEventListener("click", (event) => {
  const link = event.target.closest("a[download]");
  if (link?.protocol !== "file:") return;
  event.preventDefault();
  const save = () => {
    const text = window.easplanFiles[link.pathname.split("/").pop()];
    Object.assign(document.createElement("a"), { href: URL.createObjectURL(new Blob([text])), download: link.download }).click();
  };
  const open = () => location.assign(link.href);
  document.head.append(Object.assign(document.createElement("script"), { src: new URL("saved.js", link.href), onload: save, onerror: open }));
});
