"""Build a site, and look inside every file of it."""

import base64
import gzip
import io
import json
import posixpath
import threading
import zipfile
import zlib
from contextlib import contextmanager
from functools import partial
from html.parser import HTMLParser
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote, urlsplit

import pytest
from pypdf import PdfReader

from easplan.plan.loader.folder import plan_folders
from easplan.website.build import build_site
from tests.support import TODAY


def build(plans, out, audience="public"):
    """Gives what the build reported."""
    lines = []
    build_site(plan_folders([plans]), out, audience, TODAY, lines.append)
    return lines


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@contextmanager
def serving(folder):
    """Gives a folder's address on a plain web server."""

    class Quiet(SimpleHTTPRequestHandler):
        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def tab_to(page, wanted):
    for _ in range(80):
        page.keyboard.press("Tab")
        if wanted.evaluate("element => element === document.activeElement"):
            return
    pytest.fail(f"Tab never reaches {wanted}")


def unpacked(files):
    """Each file, and what is in it: a zip's members, a PDF's text, a calendar's long lines, the form's cases."""
    for name, data in files.items():
        is_packed = "/unlisted/" in name  # as base64, which spells any short word by chance
        yield name, name.encode() + b"\n" + (data.partition(b" = ")[0] if is_packed else data)
        if zipfile.is_zipfile(io.BytesIO(data)):
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                yield from unpacked({f"{name}!{member}": archive.read(member) for member in archive.namelist()})
        elif name.endswith(".pdf"):
            pdf = PdfReader(io.BytesIO(data))
            text = "".join(page.extract_text() for page in pdf.pages) + repr(pdf.outline) + repr(pdf.metadata)
            yield f"{name}!text", "".join(text.split()).encode()
        elif name.endswith(".ics"):
            yield f"{name}!unfolded", data.replace(b"\r\n ", b"")
        elif is_packed:
            packed = json.loads(data.decode().partition(" = ")[2].removesuffix(";\n"))
            yield f"{name}!", zlib.decompress(base64.b64decode(packed))
        elif name.endswith(".gz"):
            yield f"{name}!", gzip.decompress(data)


class Page(HTMLParser):
    """A page's elements and text, as a parser that is not ours reads them."""

    def __init__(self, data):
        super().__init__()
        self.elements, self._words = [], []
        self.feed(data.decode())
        self.text = " ".join(" ".join(self._words).split())
        self.ids = {attributes.get("id") for _, attributes in self.elements}

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))

    def handle_data(self, data):
        self._words.append(data)

    def references(self):
        for tag, attributes in self.elements:
            yield from ((tag, attributes[key]) for key in ("href", "src", "xlink:href") if attributes.get(key))


def link_faults(files):
    """References that lead nowhere or out of the site's folder, and anything loaded from another host."""
    pages = {name: Page(data) for name, data in files.items() if name.endswith((".html", ".svg"))}
    for name, page in pages.items():
        for tag, reference in page.references():
            url = urlsplit(reference)
            if url.scheme or url.netloc:
                if tag != "a" and url.scheme != "data":
                    yield name, reference
                continue
            target = (
                posixpath.normpath(posixpath.join(posixpath.dirname(name), unquote(url.path))) if url.path else name
            )
            if target not in files or (url.fragment and target in pages and url.fragment not in pages[target].ids):
                yield name, reference
