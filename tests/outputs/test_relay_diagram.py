from collections import Counter
from xml.etree import ElementTree

import pytest

from easplan.analysis.editions import edition
from easplan.outputs.diagrams.cards import area_cards
from easplan.outputs.diagrams.relay import MOST_CARDS, relay_diagram, relay_pages, relay_strips, wire
from tests.support import SHIPPED, shipped


def description(plan, area=None):
    return ElementTree.fromstring(relay_diagram(plan, area)).findtext("{*}desc")


def lines(plan, area):
    cards = area_cards(plan, area)
    first = [card.members[0].participant.id for card in cards]
    return {(first[tap.source], first[to], tap.kind) for to, taps in enumerate(wire(cards).taps) for tap in taps}


def test_an_area_shows_every_national_feed_and_its_kind(draft):
    assert lines(draft.load(), "north") == {
        ("uplink", "WQPE-AM", "required"),
        ("uplink", "WQSP-FM", "required"),
        ("WQPE-AM", "WQSP-FM", "required"),
        ("WQPE-AM", "WQNA-FM", "required"),
        ("WQSP-FM", "WQNA-FM", "required"),
        ("WQSP-FM", "WQNB-AM", "required"),
        ("WQNA-FM", "WQNB-AM", "required"),
        ("WQNB-AM", "W240QB", "repeat"),
        ("WQNA-FM", "area:north", "required"),
        ("WQNB-AM", "area:north", "choice"),
        ("W240QB", "area:north", "choice"),
    }


def test_a_single_point_is_marked_where_it_matters(draft):
    plan = draft.replace("monitoring.yaml", "required: [WQCA-FM, WQSP-FM]", "required: [WQCA-FM, KQW40]").load()
    assert "WQCA-FM: single point of failure for 2 counties and 1 station" in description(plan)
    assert "One path only, through WQCA-FM" in description(plan, "coast")
    assert "WQCA-FM" in description(plan, "capital")
    assert "point of failure" not in description(plan, "capital")


def test_a_gap_is_not_drawn_as_a_path(draft):
    draft.replace("monitoring.yaml", "[WQNA-FM, WQCA-FM]", "[WQNA-FM]")
    text = description(draft.load(), "coast")
    assert "WQCA-FM: Feeds not known" in text
    assert "One confirmed path, second not known" in text


def test_a_choice_that_may_miss_the_alert_says_so(draft):
    draft.replace("monitoring.yaml", "any_of: [WQNB-AM, W240QB]", "any_of: [WQNB-AM, KQW40]")
    assert "one of WQNB-AM (or 1 other without the national alert)" in description(draft.load(), "north")


def test_stations_on_the_same_feeds_share_a_card():
    cards = area_cards(shipped("minnesota"), "northwest")
    assert ["KAWE-TV", "KFME-TV"] in [[node.participant.id for node in card.members] for card in cards]
    assert max(len(card.members) for card in cards) == 9


def test_names_link_to_pages_only_when_asked(draft):
    plan = draft.load()
    assert 'href="../../plans/granite/stations/wqsp-fm.html"' in relay_strips(plan, None, "../../")
    assert "href" not in relay_diagram(plan)


def test_withheld_monitoring_names_nobody(draft):
    svg = relay_diagram(edition(draft.append("monitoring.yaml", "restricted: true\n").load(), "public"))
    assert "withheld" in svg
    assert "WQ" not in svg


@pytest.mark.parametrize("name", SHIPPED)
def test_shipped_plans_are_drawn_whole(name):
    plan = shipped(name)
    for area in (None, *plan.areas):
        assert "Not drawn" not in description(plan, area)


def test_a_crowd_is_cut_short_and_counted(draft):
    for number in range(1, 201):
        draft.append("sources.yaml", f"  cable-{number}: {{service: cable, areas: [coast]}}\n")
        heard = f"cable-{number - 1}" if number > 1 else "WQSP-FM"
        draft.append("monitoring.yaml", f"  - {{for: {{stations: [cable-{number}]}}, required: [WQCA-FM, {heard}]}}\n")
    text = description(draft.load(), "coast")
    # 200 systems and four sources have a card each. WQLO-LP shares the group's, which is kept.
    assert f"Not drawn, for lack of room: {205 - MOST_CARDS} more" in text
    assert "Unlisted stations" in text


def test_a_card_with_more_feeds_than_are_drawn_says_so(draft):
    ids = [f"feed-{number}" for number in range(9)]
    draft.append("sources.yaml", "".join(f"  {id}: {{service: feed, origin_of: [national]}}\n" for id in ids))
    plan = draft.replace("monitoring.yaml", "[WQCA-FM, WQSP-FM]", f"[{', '.join(ids)}]").load()
    assert "No more than 8 feeds are drawn into one card." in relay_diagram(plan, "coast")


def test_a_tall_diagram_is_cut_into_pages_that_lose_nothing_and_name_the_lanes():
    def texts(svg, turned=False):
        found = ElementTree.fromstring(svg).iterfind(".//{*}text")
        return [text.text for text in found if ("transform" in text.attrib) == turned and "continued" not in text.text]

    plan = shipped("michigan")
    first, *later = pages = relay_pages(plan, 1.2)
    assert later
    assert all(int(ElementTree.fromstring(page).get("height")) <= 1.2 * 760 for page in pages)
    whole = texts(relay_diagram(plan))
    printed = Counter(text for page in pages for text in texts(page))
    pointer = "{} shows who monitors whom inside an area.".format
    assert list(printed - Counter(whole)) == [pointer("The Monitoring chapter")]
    on_the_site = pointer("Each area's page on the plan's website")
    assert " ".join(Counter(whole) - printed) == f"{on_the_site} {plan.edition} {plan.notice}"
    assert texts(first, turned=True) == []
    assert "WXPR-FM" in texts(later[-1], turned=True)


def test_a_web_pages_strips_join_up_to_the_whole_and_no_card_is_cut():
    plan = shipped("michigan")
    strips = list(ElementTree.fromstring(f"<div>{relay_strips(plan, None, '')}</div>"))
    whole, heights = ElementTree.fromstring(relay_diagram(plan)), [int(strip.get("height")) for strip in strips]
    assert (sum(heights), max(heights) < 400) == (int(whole.get("height")), True)
    cards = [(number, card) for number, strip in enumerate(strips) for card in strip.iterfind(".//{*}rect[@rx]")]
    assert len(cards) == len(whole.findall(".//{*}rect[@rx]"))
    for number, card in cards:
        top = float(card.get("y")) - sum(heights[:number])
        assert 0 <= top < top + float(card.get("height")) <= heights[number]
