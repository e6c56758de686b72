from itertools import pairwise

import icalendar


def test_every_change_to_a_test_is_a_later_revision_of_its_event(draft, repository, easplan):
    def march():
        feed = easplan("calendar", draft.folder, "--year", 2027, "--format", "ics").out
        return icalendar.Calendar.from_ical(feed).walk("VEVENT")[2]

    usual, seen = draft.text("tests.yaml"), [march()]
    for text in (
        usual + "exceptions: [{date: 2027-03-17}]\n",
        usual + "exceptions: [{date: 2027-03-10}]\n",
        usual + "exceptions: [{date: 2027-03-10, cancelled: true}]\n",
        usual,
        usual.replace("second monday", "first friday"),
    ):
        draft.write("tests.yaml", text)
        repository.commit("Change the tests")
        seen.append(march())
    assert [event.start.day for event in seen] == [8, 17, 10, 8, 8, 5]
    for before, after in pairwise(seen):
        assert before["uid"] == after["uid"]
        assert before["sequence"] < after["sequence"]
        assert before["dtstamp"].dt < after["dtstamp"].dt
