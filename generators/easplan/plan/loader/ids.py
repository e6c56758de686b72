"""The ids that a plan declares, and the other spellings that mean them."""

from collections.abc import Iterable
from functools import lru_cache

from easplan.eas.events import EVENTS
from easplan.plan.loader import spelling
from easplan.plan.model import IPAWS


@lru_cache(maxsize=16384)
def id_key(text: str) -> str:
    """Equal for two spellings of one id."""
    return spelling.plain(spelling.call_sign(text)).lower().replace(" ", "-")


class Ids:
    def __init__(self, sources: Iterable[str] = (), areas: Iterable[str] = ()) -> None:
        self.sources = {id_key(id): id for id in sources}
        self._known = {IPAWS.id: IPAWS.id, **self.sources}
        self.areas = {id_key(id): id for id in areas}

    def source(self, text: str) -> str:
        return self._known.get(id_key(text)) or spelling.call_sign(text)

    def area(self, text: str) -> str:
        return self.areas.get(id_key(text), text)

    def party(self, text: str) -> str:
        """A source's id or a role if it is one; otherwise a name, kept as typed."""
        if spelling.is_key_role(role := spelling.role(text)):
            return self._known.get(id_key(text), role)
        return self._known.get(id_key(text), text)

    def subject(self, text: str) -> str:
        group, colon, member = (part.strip() for part in text.partition(":"))
        if colon and group.lower() in ("area", "county"):
            return f"{group.lower()}:{self.area(member) if group.lower() == 'area' else spelling.location(member)}"
        if known := self._known.get(id_key(text)) or self.areas.get(id_key(text)):
            return known
        if text.upper() in EVENTS:
            return text.upper()
        return "all" if text.lower() == "all" else spelling.location(text)
