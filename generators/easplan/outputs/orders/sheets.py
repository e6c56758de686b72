"""The blocks that a station's checklist and its set-up sheets share."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

import msgspec

from easplan.outputs.document.blocks import BLANK, Block, Items, Paragraph, Section, section
from easplan.outputs.orders.cautions import Caution, Topic
from easplan.outputs.orders.orders import Orders
from easplan.outputs.orders.terms import key_to, terms_in

USUAL_INPUTS = 4  # the fewest that we have seen on a unit of the makes that have sheets


def warning(orders: Orders, *topics: Topic) -> Paragraph:
    """Return the box of cautions that stands beside one part of the settings."""
    cautions = [caution for topic in topics for caution in orders.cautions_on(topic)]
    lines = [f"• {caution.text}" for caution in cautions]
    return Paragraph("\n".join([heading_over(cautions), *lines]) if lines else "", "warning")


def heading_over(cautions: Iterable[Caution]) -> str:
    """Return what to do about some cautions. The committee's own questions do not say."""
    is_open = any(caution.kind in ("question", "gap") for caution in cautions)
    return "Ask the committee. Meanwhile, use what is shown." if is_open else "Check these first."


def blank_inputs(orders: Orders) -> list[tuple[str, str, str]]:
    """Return a row of input, need and source for each required input that has no source."""
    return [(title or "Any free", "Required", BLANK) for title in orders.blank_inputs]


def too_many_inputs(orders: Orders, most: int = USUAL_INPUTS, unit: str = "Some units have only four") -> str:
    """Return a warning if a station's sources need more audio inputs than a unit may have, or else ""."""
    wanted = orders.receivers + sum(one.receivers for one in orders.monitoring if one.need == "recommended")
    if wanted <= most:
        return ""
    if orders.receivers <= most:
        return f"With the recommended sources, you need {wanted} audio inputs. {unit}: connect the required ones first."
    return (
        f"The required sources need {orders.receivers} audio inputs. {unit}. If yours has too few, ask its maker about "
        "adding more, or ask the committee which source to leave out."
    )


def source_caveats(orders: Orders, inputs_warning: str) -> tuple[Block, ...]:
    """Return all that qualifies a table of a station's sources."""
    return (
        Paragraph(orders.missing_sources),
        Paragraph(inputs_warning, "warning"),
        Paragraph(orders.estimates.sources),
        warning(orders, "sources"),
        Paragraph(" ".join(orders.notes.monitoring), "aside"),
    )


def background(orders: Orders) -> tuple[Section, Section]:
    """Return the closing sections, which change no setting."""
    questions = Items(tuple(caution.text for caution in orders.questions), small=True)
    origins = Paragraph(" ".join(orders.notes.background), "aside")
    return section("Open questions", questions), section("Where this comes from", origins)


def explained(*sections: Section) -> Iterator[Section]:
    """Yield the sections, each ending with a key to the abbreviations that it is the first to use."""
    known: set[str] = set()
    for each in sections:
        new = [term for term in _terms_of(each) if term not in known]
        known.update(new)
        yield msgspec.structs.replace(each, blocks=_with_key(each.blocks, key_to(new))) if new else each


def _with_key(blocks: tuple[Block, ...], key: str) -> tuple[Block, ...]:
    """Return the blocks with a key after them. It runs on from a closing note, to spare a line."""
    *others, last = blocks
    if isinstance(last, Paragraph) and last.tone == "aside" and isinstance(last.text, str):
        return (*others, Paragraph(f"{last.text} {key}", "aside"))
    return (*blocks, Paragraph(key, "aside"))


@lru_cache(maxsize=1024)  # a plan's checklists and sheets share most of their sections
def _terms_of(each: Section) -> list[str]:
    return terms_in(msgspec.json.encode(each, enc_hook=str).decode()) if each.blocks else []
