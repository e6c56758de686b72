import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec.structs import replace

from easplan.analysis.secrets import PLACEHOLDER, Secrets, secrets_of
from easplan.plan.loader.load import load_plan
from easplan.plan.model import Contact, Procedure
from tests.support import GRANITE

DUTY = Contact("Duty officer", name="Example Person", hotline="603-555-0141", radio="555-0199 ext 2", restricted=True)
CODES = Procedure("codes", "Code Words", ("authentication",), "Dial 555-0177 and read the word.", restricted=True)
PIECES = ["Example", "Person", "Code Words", "+1", "(603)", "555", "0141", "0199", "0177", "ext 2", "x", "9"]


@pytest.fixture(scope="module")
def secrets():
    plan = load_plan(GRANITE)
    plan = replace(plan, contacts=replace(plan.contacts, contacts=(DUTY,)), procedures=(CODES,))
    return Secrets().including(secrets_of(plan))


@pytest.mark.parametrize("number", ["+1 603 555 0141", "(603) 555-0141", "6035550141", "555.0141", "555 0177"])
@pytest.mark.parametrize("before", ["", "Call ", "tel:", "x"])
def test_a_number_is_withheld_whole_whatever_comes_before_it(secrets, before, number):
    assert secrets.redact(f"{before}{number}.") == f"{before}{PLACEHOLDER}."


@given(parts=st.lists(st.tuples(st.sampled_from(PIECES), st.sampled_from(["", " ", "-", ", "]))))
def test_the_patterns_find_together_just_what_they_find_apart(secrets, parts):
    text = "".join(piece + gap for piece, gap in parts)
    assert secrets.appear_in(text) == any(re.search(pattern, text) for pattern in secrets.patterns)
    assert not secrets.appear_in(secrets.redact(text))
