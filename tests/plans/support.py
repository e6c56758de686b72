"""The questions that each transcription is asked."""

from easplan.analysis.station.duties import duties
from easplan.analysis.station.lookup import find_participant
from easplan.analysis.station.questions import questions_for


def duties_of(plan, id):
    return duties(plan, find_participant(plan, id))


def monitored(plan, id):
    return [" or ".join(entry.any_of) for entry in duties_of(plan, id).required]


def question_ids(plan, id):
    return {question.id for question in questions_for(plan, duties_of(plan, id))}
