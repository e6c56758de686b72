"""Read a picture that a procedure shows. Only PNG and JPEG are taken, since neither can hold a script."""

import io
import warnings

from easplan.plan.loader.folder import MAX_FILE_BYTES
from easplan.plan.model import Picture
from easplan.util.limits import MAX_PIXELS, require_within, unreadable

_AGAIN = "Open it, and save it again as a smaller PNG or JPEG."


def read_picture(name: str, data: bytes, file: str) -> Picture:
    """Return a picture that decodes whole, so that nothing that shows it can fail. Otherwise raise InputError."""
    from PIL import Image  # few plans have a picture

    require_within(MAX_FILE_BYTES, len(data), "bytes", file, _AGAIN)
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
            if image.width * image.height <= MAX_PIXELS:
                image.load()
    except Exception:  # each decoder has its own errors for a damaged file
        raise unreadable(file, "this picture is damaged, or is no PNG or JPEG", _AGAIN) from None
    require_within(MAX_PIXELS, image.width * image.height, "pixels", file, _AGAIN)
    return Picture(name, "image/png" if image.format == "PNG" else "image/jpeg", image.width, image.height, data)
