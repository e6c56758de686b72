from decimal import Decimal

import jinja2
import pytest
from hypothesis import given
from hypothesis import strategies as st
from markupsafe import Markup

from easplan.util.templating import compiled_templates_in, environment

PAGE = """\
{% macro bold(text, mark="!") %}<b title="{{ text }}">{{ text }}{{ mark }}</b>{% endmacro %}
{% block list %}
{% for value in values %}{% set last = loop.last %}{{ value }} {{ bold(value, mark=loop.cycle("<", last)) }}{% endfor %}
{% endblock %}
{% set kept %}{{ same(values[0]) }}{% endset %}{{ kept }} {{ values | join("&") }} {{ self.list() }}
"""

TEXT = st.text("<>&'\"a é")
VALUES = st.one_of(TEXT, TEXT.map(Markup), st.lists(TEXT), st.sampled_from([1, 1.0, True, None, Decimal("1.00")]))


@pytest.fixture(scope="module")
def ours_and_stock():
    stock = jinja2.Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True, keep_trailing_newline=True)
    return environment().overlay(autoescape=True).from_string(PAGE), stock.from_string(PAGE)


@given(values=st.lists(VALUES, min_size=1))
def test_a_page_is_written_and_escaped_just_as_stock_jinja_does_it(ours_and_stock, values):
    ours, stock = (page.render(values=values, same=lambda value: value) for page in ours_and_stock)
    assert ours == stock


def test_a_missing_value_is_an_error():
    with pytest.raises(jinja2.UndefinedError):
        environment().overlay(autoescape=True).from_string("{{ nothing }}").render()


def test_a_template_that_one_process_compiled_is_not_compiled_by_the_next(tmp_path, monkeypatch):
    def in_a_new_process():
        return environment().overlay(cache_size=0).get_template("website/templates/parts.html.jinja")

    with compiled_templates_in(tmp_path):
        in_a_new_process()
        monkeypatch.setattr(jinja2.Environment, "compile", None)
        assert "&lt;" in in_a_new_process().module.own_link("a.html", "<")
    assert environment().bytecode_cache is None
