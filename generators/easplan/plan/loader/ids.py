"""Resolve any spelling of an id to the one that the plan declares."""

from collections.abc import Iterable

from easplan.eas.events import EVENTS
from easplan.plan import values
from easplan.plan.loader.tree import YamlNode
from easplan.plan.model import CALL_SIGN_SERVICES, IPAWS


def id_key(text: str) -> str:
    """Return a key that is equal for two spellings of one id."""
    return values.plain(values.call_sign(text)).lower().replace(" ", "-")


class Ids:
    """The declared ids of a plan's sources and areas. Each method returns the id that some typed text means."""

    def __init__(self, sources: Iterable[str] = (), areas: Iterable[str] = ()) -> None:
        self.sources = {id_key(id): id for id in sources}
        self._known = {IPAWS.id: IPAWS.id, **self.sources}
        self.areas = {id_key(id): id for id in areas}

    def source(self, text: str) -> str:
        return self._known.get(id_key(text)) or values.call_sign(text)

    def area(self, text: str) -> str:
        return self.areas.get(id_key(text), text)

    def party(self, text: str) -> str:
        """Return the source's id or the role that the text means, or else the text itself, which is a name."""
        if values.is_key_role(role := values.role(text)):
            return self._known.get(id_key(text), role)
        return self._known.get(id_key(text), text)

    def subject(self, text: str) -> str:
        """Return the source, area, group, event or location that the text means."""
        group, colon, member = (part.strip() for part in text.partition(":"))
        if colon and group.lower() in ("area", "county"):
            return f"{group.lower()}:{self.area(member) if group.lower() == 'area' else values.location(member)}"
        if known := self._known.get(id_key(text)) or self.areas.get(id_key(text)):
            return known
        if text.upper() in EVENTS:
            return text.upper()
        return "all" if text.lower() == "all" else values.location(text)


def declared_ids(sources: YamlNode | None, areas: YamlNode | None, inherited: Iterable[str] = ()) -> Ids:
    """Return the ids that the two files declare. Only call signs are normalized, so a feed named `wire` stays so."""
    own = (
        values.call_sign(id) if service_of(source) in CALL_SIGN_SERVICES else id
        for id, source in _entries(_field(sources, "sources")).items()
    )
    return Ids((*own, *inherited), _entries(_field(areas, "areas")))


def _entries(node: YamlNode | None) -> dict[str, YamlNode]:
    return node.value if node and isinstance(node.value, dict) else {}


def _field(node: YamlNode | None, name: str) -> YamlNode | None:
    return next((value for key, value in _entries(node).items() if key.lower() == name), None)


def service_of(source: YamlNode) -> str:
    """Return the service of a source that has not been normalized yet, or ""."""
    service = _field(source, "service")
    return service.typed.lower() if service else ""
