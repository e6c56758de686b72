"""The kinds of station that the federal rules tell apart, and what each must have and do."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from easplan.eas.broadcast import translator_frequency
from easplan.plan.model import License, ParticipantService, Source


class StationKind(NamedTuple):
    """One row of the table. Its paragraphs are those of 47 CFR."""

    id: str  # as given to --service and the form; "" for one that is only nearly known
    title: str
    service: ParticipantService | None  # None where the kind spans several
    needs: Literal["encoder", "decoder", "nothing"]  # 11.11; whoever needs an encoder needs a decoder too
    sends_weekly_test: bool  # 11.61(a)(2)
    monthly_test: Literal["whole", "script", "none"]  # what it airs of one: 11.61(a)(1)(i)
    has_video: bool  # 11.51(d), (g) and (h)
    remark: str = ""  # what its orders open with


_LIGHTER_DUTIES = (
    "This station needs a decoder and no encoder (47 CFR 11.11(b)). It sends no weekly test and logs those it "
    "receives. Of a monthly test it need air only the script (11.61(a))."
)
_UNLESS_CLASS_A = f"{_LIGHTER_DUTIES} None of this holds for Class A television (-CD), which needs an encoder."
NOT_LOCAL_FM = (
    "Among FM translators, the rule names those of local FM stations. It leaves open those that air an AM station or "
    "a distant one: for these, ask the committee."
)
_EXEMPT = (
    "A translator or booster that only rebroadcasts another station needs no EAS unit, and has no monitoring "
    "assignment or tests of its own (47 CFR 11.11(b)). If it airs programs of its own, ask the committee what applies. "
    f"{NOT_LOCAL_FM}"
)
_DISAGREE = (
    "The rules disagree on a cable system with under 5,000 subscribers. 47 CFR 11.11(a) lets it use a certified "
    "decoder and no encoder. Yet 11.51(g)(1) has it able to generate the EAS codes, and 11.61(a) has it send weekly "
    "tests and the whole monthly test: the paragraphs that excuse others do not list cable. Ask the FCC which holds."
)

_TABLE = (
    StationKind("fm", "FM station", "fm", "encoder", True, "whole", False),
    StationKind("am", "AM station", "am", "encoder", True, "whole", False),
    StationKind("class-d", "Class D FM station", "fm", "decoder", False, "script", False, _LIGHTER_DUTIES),
    StationKind("lpfm", "Low-power FM station", "lpfm", "decoder", False, "script", False, _LIGHTER_DUTIES),
    StationKind("tv", "TV station", "tv", "encoder", True, "whole", True),
    StationKind("class-a", "Class A TV station", "tv", "encoder", True, "whole", True),
    StationKind("lptv", "Low-power TV station", "lptv", "decoder", False, "script", True, _UNLESS_CLASS_A),
    StationKind("cable", "Cable system", "cable", "encoder", True, "whole", True),
    StationKind("small-cable", "Small cable with no encoder", "cable", "decoder", True, "whole", True, _DISAGREE),
    StationKind("translator", "Translator that only rebroadcasts", None, "nothing", False, "none", False, _EXEMPT),
)
KINDS: Mapping[str, StationKind] = {kind.id: kind for kind in _TABLE}

# -LP is an LPFM or an older LPTV call sign, and the two differ only in video.
_LOW_POWER = KINDS["lptv"]._replace(id="", title="Low-power station", service=None, remark=_LIGHTER_DUTIES)
_BY_SUFFIX = {"AM": "am", "FM": "fm", "TV": "tv", "DT": "tv", "CD": "class-a", "CA": "class-a", "LD": "lptv"}
_WITHOUT_ENCODER = {"fm": "class-d", "cable": "small-cable"}


def kind_by_call_sign(call_sign: str) -> StationKind | None:
    """Return the kind of station that a call sign in its usual form shows, or None if it shows none."""
    suffix = call_sign.partition("-")[2]
    if suffix in _BY_SUFFIX:
        return KINDS[_BY_SUFFIX[suffix]]
    if translator_frequency(call_sign):
        return KINDS["translator"]
    return _LOW_POWER if suffix == "LP" else None


def kind_by_license(license: License) -> StationKind:
    """Return the kind of station that the FCC's records show."""
    if license.is_repeater:
        return KINDS["translator"]
    return KINDS["class-d" if (license.kind, license.station_class) == ("fm", "D") else license.kind]


def kind_of(source: Source) -> StationKind | None:
    """Return the kind of a listed station, or None for any other source."""
    if source.decoder_only:
        return KINDS.get(_WITHOUT_ENCODER.get(source.service, source.service))
    is_class_a = source.service in ("tv", "lptv") and _by_own_call_sign(source) == KINDS["class-a"]
    return KINDS.get("class-a" if is_class_a else source.service)


def doubt_about_kind(source: Source) -> tuple[str, str] | None:
    """Return what a station's entry says that the rules do not allow for, and how to settle it, or None."""
    kind = kind_of(source)
    if kind is None or source.repeats:
        return None
    if source.service == "lptv" and kind == KINDS["class-a"] and source.decoder_only is None:
        return (
            f"{source.id} is listed as low power, but its call sign is Class A television's, which needs an encoder",
            "Write service: tv. If it is no longer Class A, write decoder_only: true.",
        )
    if source.decoder_only and kind.needs == "encoder":
        return (
            f"{source.id} is listed with no encoder, which every {kind.title} needs",
            "Remove decoder_only, or correct the service.",
        )
    return None


def may_be_exempt(source: Source) -> bool:
    """Return whether a station has a translator's call sign, and the plan does not say what it rebroadcasts."""
    return not source.parent and _by_own_call_sign(source) == KINDS["translator"]


def _by_own_call_sign(source: Source) -> StationKind | None:
    return kind_by_call_sign(source.call_sign or source.id)
