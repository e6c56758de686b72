"""Format findings as text for people, as JSON for scripts, and as annotations for GitHub."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from easplan.rules.registry import check_rules, registered_rules
from easplan.util.findings import Finding, in_folder
from easplan.util.wording import counted, series

_MAX_COVERS = 40  # more would bury the report; the JSON lists them all
_MOST_WHOLE = 30  # findings in a report that leaves none out
_MOST_ERRORS, _MOST_SHOWN, _FIRST_OF_A_RULE = 15, 8, 2


def gravest(findings: Sequence[Finding]) -> Sequence[Finding]:
    """Return the findings that a report opens with: all of a few, or else errors, and warnings while there is room."""
    if len(findings) <= _MOST_WHOLE:
        return findings
    errors = _widest([finding for finding in findings if finding.blocks], _MOST_ERRORS)
    warnings = [finding for finding in findings if finding.severity == "warning" and not finding.waived]
    return [*errors, *_widest(warnings, max(0, _MOST_SHOWN - len(errors)))]


def _widest(findings: Sequence[Finding], most: int) -> list[Finding]:
    """Return the findings that affect the most stations, without letting one rule crowd out the others."""
    counts: Counter[str] = Counter()
    first: list[Finding] = []
    later: list[Finding] = []
    for finding in sorted(findings, key=lambda finding: -len(finding.affected)):
        counts[finding.rule] += 1
        (first if counts[finding.rule] <= _FIRST_OF_A_RULE else later).append(finding)
    return [*first, *later][:most]


def findings_text(findings: Sequence[Finding], *, each_waiver: bool = False) -> Iterator[tuple[str, str]]:
    """Yield each line with its style: `error`, `warning`, `waived`, or "". A waived finding takes one line."""
    for finding in findings:
        head, *fix = str(finding).split("\n")
        yield head, "waived" if finding.waived else finding.severity
        if not finding.waived:
            yield from ((line, "") for line in fix)
            if each_waiver and (hint := _waiver_hint(finding)):
                yield f"  {hint}", "waived"


def rule_counts(findings: Sequence[Finding]) -> list[tuple[str, str, str]]:
    """Return each rule with the count of its findings and what it is about: errors first, and then the commonest."""
    by_rule = defaultdict(list)
    for finding in findings:
        by_rule[finding.rule].append(finding)

    def rank(rule: str) -> tuple[bool, int, str]:
        found = by_rule[rule]
        return not any(each.blocks for each in found), -sum(not each.waived for each in found), rule

    def count(found: list[Finding]) -> str:
        kinds = Counter("waived" if each.waived else each.severity for each in found)
        parts = [counted(kinds[kind], kind) for kind in ("error", "warning") if kinds[kind]]
        return ", ".join([*parts, f"{kinds['waived']} waived"] if kinds["waived"] else parts)

    rules = registered_rules()
    return [(rule, count(by_rule[rule]), rules[rule].summary) for rule in sorted(by_rule, key=rank)]


def waiver_offer(findings: Sequence[Finding]) -> list[str]:
    """Return the lines that say how to accept a finding, with the first error or else warning as their example."""
    waivable = [finding for finding in findings if not finding.waived and _waiver(finding)]
    if (first := min(waivable, key=lambda finding: not finding.blocks, default=None)) is None:
        return []
    file, line, _ = first.position
    offer = [f"To accept the finding at {file}:{line}, add to waivers.yaml: {_waiver(first)}"]
    return [*offer, "Add --waivers to see that line under each finding."] if waivable[1:] else offer


def tally(findings: Sequence[Finding]) -> str:
    """Return a count of findings, such as '1 error, 2 warnings and 3 waived findings'."""
    unwaived = [finding.severity for finding in findings if not finding.waived]
    counts = [
        counted(unwaived.count(kind), kind) if kind in unwaived else f"no {kind}s" for kind in ("error", "warning")
    ]
    waived = len(findings) - len(unwaived)
    return series([*counts, counted(waived, "waived finding")] if waived else counts)


def tallies(findings: Sequence[Finding], folders: Sequence[Path]) -> list[tuple[str, str]]:
    """Return each plan's folder with the count of its findings."""
    return [(folder.as_posix(), tally(in_folder(findings, folder))) for folder in folders]


def findings_data(findings: Sequence[Finding]) -> dict[str, object]:
    return {"findings": [finding_data(finding) for finding in findings]}


def finding_data(finding: Finding) -> dict[str, object]:
    return {
        "rule": finding.rule,
        "severity": finding.severity,
        "message": finding.message,
        "fix": finding.fix,
        **finding.position._asdict(),
        "waived": finding.waived,
        "subject": finding.subject or None,
        "affected": list(finding.affected),
    }


def annotations(findings: Sequence[Finding]) -> Iterator[str]:
    """Yield the workflow commands that put each unwaived finding on its line of a pull request."""
    for finding in findings:
        if not finding.waived:
            file, line, column = finding.position
            where = f"file={_escape_property(file)},line={line},col={column},title={_escape_property(finding.rule)}"
            text = "\n".join(filter(None, [finding.message, finding.fix, _waiver_hint(finding)]))
            yield f"::{finding.severity} {where}::{_escape(text)}"


def _waiver_hint(finding: Finding) -> str:
    return f"To accept it, add to waivers.yaml: {waiver}" if (waiver := _waiver(finding)) else ""


def waiver_for(finding: Finding) -> dict[str, object]:
    """Return the waiver that would accept a finding, without its reason. It is empty if the finding must be mended."""
    rule = check_rules().get(finding.rule)
    if rule is None or rule.typo or not finding.subject or "waivers.yaml" in finding.fix:  # it has advice already
        return {}
    # Naming whom an error affects today keeps its waiver from accepting whoever it affects tomorrow.
    names_others = finding.severity == "error" and finding.affected not in ((), (finding.subject,))
    covers = {"covers": finding.affected} if names_others and len(finding.affected) <= _MAX_COVERS else {}
    return {"rule": rule.id, "subject": finding.subject, **covers}


def _waiver(finding: Finding) -> str:
    """Return the line of waivers.yaml that would accept a finding, or "" if there is none."""
    keys = [f"{key}: {value if key == 'rule' else json.dumps(value)}" for key, value in waiver_for(finding).items()]
    return f"- {{{', '.join(keys)}, reason: ...}}" if keys else ""


def _escape(text: str) -> str:
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")


def _escape_property(text: str) -> str:
    return _escape(text).replace(":", "%3A").replace(",", "%2C")
