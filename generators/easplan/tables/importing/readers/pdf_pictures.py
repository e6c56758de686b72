"""Find the pictures on a PDF's page, whether images or drawings, and make an image of one."""

from contextlib import closing
from typing import Any, NamedTuple

import pypdfium2  # type: ignore[import-untyped]
from PIL.Image import Image

_SMALLEST = 36  # points; anything less is an ornament
_NEAR = 12  # points between the pieces of one picture
_DOTS_PER_POINT = 2
_LONGEST_SIDE = 2000  # pixels


class PictureBounds(NamedTuple):
    top: float
    bottom: float
    left: float
    right: float


def find_pictures(page: Any) -> list[PictureBounds]:
    """Return where a page's pictures are. Pieces that are level with each other, as a map's counties are, make one."""
    shapes = (each for each in page.curves if min(each["width"], each["height"]) > 7)  # neither rules nor bullets
    pieces = (PictureBounds(each["top"], each["bottom"], each["x0"], each["x1"]) for each in (*page.images, *shapes))
    found: list[PictureBounds] = []
    for piece in sorted(pieces):
        last = found.pop() if found and piece.top < found[-1].bottom + _NEAR else piece
        bottom, right = min(max(last.bottom, piece.bottom), page.height), min(max(last.right, piece.right), page.width)
        found.append(PictureBounds(max(last.top, 0), bottom, max(min(last.left, piece.left), 0), right))
    return [each for each in found if min(each.bottom - each.top, each.right - each.left) > _SMALLEST]


def find_bullets(page: Any) -> list[PictureBounds]:
    """Return where the page has small dots, since a browser draws a list's bullets and does not write them."""
    dots = (each for each in (*page.curves, *page.rects) if 2 < each["width"] < 7 and 2 < each["height"] < 7)
    return [PictureBounds(each["top"], each["bottom"], each["x0"], each["x1"]) for each in dots]


def render(data: bytes, number: int, rotation: int, size: tuple[float, float], bounds: PictureBounds) -> Image:
    """Return part of a page as it is seen, with any labels that lie on it."""
    crop = bounds.left, size[1] - bounds.bottom, size[0] - bounds.right, bounds.top
    with closing(pypdfium2.PdfDocument(data)) as pdf:
        page = pdf[number - 1]
        scale = min(_DOTS_PER_POINT, _LONGEST_SIDE / max(size))
        image: Image = page.render(scale, (rotation - page.get_rotation()) % 360, crop).to_pil().copy()
    return image
