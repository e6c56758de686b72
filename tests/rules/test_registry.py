import ast
import json
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import easplan as package
from easplan.outputs.rule_reference import rule_reference
from easplan.rules.registry import check_rules, declare, registered_rules, rule

ROOT = Path(package.__file__).parent
SOURCES = {
    ".".join(file.relative_to(ROOT.parent).with_suffix("").parts): file.read_text(encoding="utf-8")
    for file in ROOT.rglob("*.py")
}
# These take their id from a registered rule, or from another finding.
PASSED_ON = {"rule.id", "finding.rule"}


@pytest.fixture(scope="module")
def every_rule():
    """The rules that any source file declares, whether or not a command remembers to import it."""
    for module, source in SOURCES.items():
        if "rules.registry" in source:
            import_module(module.removesuffix(".__init__"))
    return registered_rules()


def in_a_new_process(*arguments):
    return subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, text=True, check=True)


def finding_ids(source):
    """Yield the id of each finding that this source makes, or the expression where it is not written out."""
    nodes = list(ast.walk(ast.parse(source)))
    names = {"Finding"} | {node.asname for node in nodes if isinstance(node, ast.alias) and node.name == "Finding"}
    for call in (node for node in nodes if isinstance(node, ast.Call)):
        function, *arguments = call.func, *call.args
        if last_name(function) == "partial":
            function, *arguments = arguments
        ids = [keyword.value for keyword in call.keywords if keyword.arg == "rule"]
        if last_name(function) in names:
            ids = ids or arguments[:1] or [call]
        elif last_name(function) != "replace":
            continue
        yield from (id.value if isinstance(id, ast.Constant) else ast.unparse(id) for id in ids)


def last_name(node):
    return getattr(node, "attr", None) or getattr(node, "id", "")


@pytest.mark.parametrize(
    "source",
    [
        "Finding('odd', at, message)",
        "findings.Finding(position=at, rule='odd')",
        "from easplan.util.findings import Finding as F\nF('odd', at)",
        "partial(Finding, 'odd')",
        "dataclasses.replace(finding, rule='odd')",
        "Finding(odd, at, message)",
    ],
)
def test_the_scan_sees_each_way_to_make_a_finding(source):
    assert list(finding_ids(source)) == ["odd"]


def test_every_finding_in_the_source_has_a_registered_id(every_rule):
    made = {(module, id) for module, source in SOURCES.items() for id in finding_ids(source)}
    made.remove(("easplan.rules.registry", "self.id"))
    assert {(module, id) for module, id in made if id not in {*every_rule, *PASSED_ON}} == set()
    assert {id for _, id in made} >= {"syntax", "duplicate-key", "schema", "sheet", "header", "cap"}


def test_only_the_registry_makes_a_rule():
    for module, source in SOURCES.items():
        called = {last_name(node.func) for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)}
        assert "Rule" not in called or module == "easplan.rules.registry"


def test_an_id_cannot_be_registered_twice(every_rule):
    with pytest.raises(ValueError, match="county-name is already a rule of easplan check"):
        declare("county-name", "warning", "Another.", command="audit")
    with pytest.raises(ValueError, match="log-gap is already a rule of easplan audit"):
        rule("log-gap", "error")(lambda loaded, today: ())
    assert registered_rules() == every_rule


def test_the_command_knows_every_rule_by_itself(every_rule):
    listed = json.loads(in_a_new_process("-m", "easplan", "rules", "--all", "--format", "json").stdout)["rules"]
    assert [each["id"] for each in listed] == list(every_rule)
    commands = {each["id"]: each["command"] for each in listed}
    expected = {"syntax": "check", "log-gap": "audit", "sheet": "import", "header": "trace", "cap": "trace"}
    assert commands.items() >= expected.items()


def test_only_the_checks_rules_are_listed_unless_all_are_asked_for(easplan, every_rule):
    def listed(*flags):
        return [line.split()[0] for line in easplan("rules", *flags).out.splitlines()]

    assert (
        listed() == [each["id"] for each in easplan("rules", "--format", "json").json["rules"]] == list(check_rules())
    )
    assert "sheet" not in listed()
    assert listed("--all") == list(every_rule)


def test_a_rule_is_explained(easplan):
    assert easplan("rules", "Event-Delay").out.startswith("event-delay: error, 47 CFR 11.51(n)\n\nA deadline is longer")
    assert easplan("rules", "sheet").out.endswith("\n\nReported by easplan import.\n")
    unknown = easplan("rules", "county-nam")
    assert unknown.status == 2
    assert "Did you mean county-name?" in unknown.err


def test_the_reference_describes_every_rule_under_its_command(every_rule):
    sections = dict(section.split("\n", 1) for section in rule_reference().split("\n## ")[1:])
    for each in every_rule.values():
        assert each.summary.endswith(".")
        assert f"### {each.id}\n\n{each.summary}" in sections[f"easplan {each.command}"]


@pytest.mark.usefixtures("every_rule")
@pytest.mark.parametrize("id", ["header", "sheet", "log-gap"])
def test_a_waiver_cannot_name_another_commands_rule(easplan, clean_draft, id):
    clean_draft.write("waivers.yaml", f"waivers: [{{rule: {id}, subject: WQKE-FM, reason: x}}]")
    (finding,) = easplan("check", clean_draft.folder, "--format", "json").json["findings"]
    assert (finding["rule"], finding["message"]) == ("waiver-unused", f"{id} is not a rule of the check")


def test_the_check_imports_no_feature(clean_draft):
    script = "import atexit, sys, easplan.cli; atexit.register(lambda: print(*sys.modules)); easplan.cli.main()"
    imported = set(in_a_new_process("-c", script, "check", clean_draft.folder).stdout.split())
    assert "easplan.rules.counties" in imported
    assert imported.isdisjoint({"easplan.audit", "easplan.tables", "easplan.review", "easplan.website"})
