import jinja2
import pytest

from easplan.util.templating import environment


def test_a_missing_value_is_an_error():
    with pytest.raises(jinja2.UndefinedError):
        environment().from_string("{{ nothing }}").render()


@pytest.mark.parametrize(
    ("name", "is_escaped"), [("a.html", True), ("a.svg", True), ("a.xml", True), ("a.yaml", False)]
)
def test_a_template_is_escaped_by_its_ending(name, is_escaped):
    assert environment().autoescape(f"{name}.jinja") is is_escaped
