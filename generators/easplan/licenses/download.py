"""Download one list, within limits of time and size."""

import time
from collections.abc import Callable
from http import HTTPStatus
from importlib.metadata import version
from typing import IO

import requests
import urllib3

from easplan.licenses.text import BadListError

Progress = Callable[[str], None]

MAX_BYTES = 100_000_000  # about ten times the largest
TIMEOUT = 60  # seconds without a byte: Query is slow to start
MAX_SECONDS = 600
PAUSES = (2, 10)  # seconds before each further try

_CHUNK = 65_536
_PROGRESS_SECONDS = 5
_TEMPORARY_STATUSES = (408, 429, 500, 502, 503, 504)
_PHRASES = {status.value: status.phrase for status in HTTPStatus}


class _TemporaryError(BadListError):
    """The download failed in a way that another try may not."""


def download(address: str, file: IO[bytes], progress: Progress) -> None:
    """Put what is at an address into a file, retrying after a temporary fault. Raise BadListError with the cause."""
    for pause in PAUSES:
        try:
            return _attempt(address, file, progress)
        except _TemporaryError as error:
            progress(f"  Trying again in {pause} s, since {error}")
            time.sleep(pause)
    return _attempt(address, file, progress)


def _attempt(address: str, file: IO[bytes], progress: Progress) -> None:
    file.seek(0)
    file.truncate()
    headers = {"User-Agent": f"easplan/{version('easplan')}"}  # the FCC refuses one that is not name/version
    try:
        with requests.get(address, headers=headers, timeout=TIMEOUT, stream=True) as response:
            _require_success(response.status_code)
            _copy(response.raw, file, progress)
    except (requests.Timeout, urllib3.exceptions.TimeoutError):
        raise _TemporaryError(f"the server was silent for {TIMEOUT} seconds") from None
    except requests.exceptions.SSLError:
        raise BadListError("no secure connection could be made: the server's certificate may not be trusted") from None
    except requests.ConnectionError:
        raise _TemporaryError("the server could not be reached") from None
    except urllib3.exceptions.HTTPError:
        raise _TemporaryError(f"the answer was cut off after {file.tell():,} bytes") from None
    except requests.TooManyRedirects:
        raise BadListError("the server keeps sending the request elsewhere") from None
    except (requests.RequestException, ValueError):
        raise BadListError("its address is not one that can be fetched, which starts with https://") from None
    file.seek(0)


def _require_success(status: int) -> None:
    answer = f"{status} {_PHRASES.get(status, '')}".strip()
    if status in (401, 403):
        raise BadListError(f"the server refused it ({answer}), as it sometimes does to a program and not to a browser")
    if status != 200:
        kind = _TemporaryError if status in _TEMPORARY_STATUSES else BadListError
        raise kind(f"the server answered {answer}")


def _copy(body: urllib3.BaseHTTPResponse, file: IO[bytes], progress: Progress) -> None:
    start = reported = time.monotonic()
    # read1 returns what has come, so that a trickle cannot outlast the limit.
    while chunk := body.read1(_CHUNK, decode_content=True):
        file.write(chunk)
        now = time.monotonic()
        if file.tell() > MAX_BYTES:
            raise BadListError(f"it is larger than the limit of {MAX_BYTES / 1e6:g} MB")
        if now - start > MAX_SECONDS:
            raise BadListError(f"it was not complete after {MAX_SECONDS} seconds")
        if now - reported > _PROGRESS_SECONDS:
            progress(f"  {file.tell() / 1e6:.1f} MB so far")
            reported = now
