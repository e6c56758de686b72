"""The schemas, the model and the editors' settings describe one format."""

import json
import re
import subprocess
import sys
import typing

import msgspec
import pytest

from easplan.eas.broadcast import call_sign_fault
from easplan.plan import model, values
from easplan.plan.loader.folder import OPTIONAL_FILES, REQUIRED_FILES
from easplan.plan.model import schemas
from tests.support import GRANITE, PLANS, ROOT

KINDS = REQUIRED_FILES + OPTIONAL_FILES
RECORDS = {
    "plan": model.About,
    "areas": model.AreasFile,
    "sources": model.SourcesFile,
    "monitoring": model.Monitoring,
    "events": model.EventsFile,
    "tests": model.Schedule,
    "contacts": model.ContactsFile,
    "activation": model.ActivationFile,
    "governance": model.Governance,
    "checklists": model.ChecklistsFile,
    "glossary": model.Glossary,
    "errata": model.ErrataFile,
    "procedure": model.Procedure,
}


def records(schema):
    if isinstance(schema, dict):
        if "properties" in schema:
            yield schema
        for value in schema.values():
            yield from records(value)


@pytest.mark.parametrize("kind", [*KINDS, "procedure"])
def test_every_key_is_described_and_no_other_is_allowed(kind):
    found = list(records(schemas.load(kind)))
    assert found
    for record in found:
        assert record["additionalProperties"] is False
        assert [key for key, value in record["properties"].items() if not value.get("description")] == []


def schema_keys(schema, kind):
    schema = schemas.resolve(schema, kind)[1]
    inner = [schema.get("items"), schema.get("additionalProperties")]
    keys = {key for part in inner if part for key in schema_keys(part, kind)}
    for key, member in schema.get("properties", {}).items():
        keys |= {(key,)} | {(key, *rest) for rest in schema_keys(member, kind)}
    return keys


def model_keys(annotation):
    if not (isinstance(annotation, type) and issubclass(annotation, msgspec.Struct)):
        return {key for argument in typing.get_args(annotation) for key in model_keys(argument)}
    fields = msgspec.structs.fields(annotation)
    return {(field.encode_name, *rest) for field in fields for rest in {(), *model_keys(field.type)}}


@pytest.mark.parametrize("kind", RECORDS)
def test_the_model_holds_every_key_of_the_schema(kind):
    in_schema, in_model = schema_keys(schemas.load(kind), kind), model_keys(RECORDS[kind])
    assert {key[-1] for key in in_schema - in_model} <= {"source"}  # read as a choice of one
    assert {key[-1] for key in in_model - in_schema} <= {"id", "text", "withheld"}  # not written as keys


def test_the_schema_has_the_models_services_and_says_which_are_participants():
    service = schemas.load("sources")["properties"]["sources"]["additionalProperties"]["properties"]["service"]
    assert tuple(service["enum"]) == typing.get_args(model.Service)
    participants = service["description"].partition(" are participants")[0]
    assert tuple(re.findall(r"`(\w+)`", participants)) == model.PARTICIPANT_SERVICES


def test_the_services_with_call_signs_are_those_whose_call_signs_are_checked():
    checked = tuple(service for service in typing.get_args(model.Service) if call_sign_fault("?", service))
    assert checked == model.CALL_SIGN_SERVICES


def test_no_record_of_the_model_can_change_or_hold_a_cache():
    found = [each for each in vars(model).values() if isinstance(each, type) and issubclass(each, msgspec.Struct)]
    assert model.Plan in found
    assert [each for each in found if each.__struct_config__.dict or not each.__struct_config__.frozen] == []


def test_every_spelling_belongs_to_a_kind_of_value():
    assert values.NORMALIZERS.keys() <= schemas.load("common")["$defs"].keys()


def test_the_editor_is_told_of_every_schema():
    settings = json.loads((ROOT / ".vscode/settings.json").read_text())
    assert set(settings["yaml.schemas"]) == {f"./schema/{kind}.schema.json" for kind in KINDS}


def independent_validator(*arguments):
    return subprocess.run([sys.executable, "-m", "check_jsonschema", *arguments], capture_output=True, text=True)


def test_the_schemas_are_valid_json_schema():
    result = independent_validator("--check-metaschema", *(ROOT / "schema").glob("*.json"))
    assert result.returncode == 0, result.stdout


@pytest.mark.parametrize("kind", KINDS)
def test_the_shipped_plans_pass_an_independent_validator(kind):
    files = [*PLANS.glob(f"*/{kind}.yaml"), *GRANITE.glob(f"{kind}.yaml")]
    result = independent_validator("--schemafile", ROOT / f"schema/{kind}.schema.json", *files)
    assert result.returncode == 0, result.stdout + result.stderr
