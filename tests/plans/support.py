"""The questions that each transcription is asked."""

from easplan.analysis.concerns import questions_for
from easplan.analysis.duties import duties
from easplan.analysis.participants import place


def duties_of(plan, id):
    return duties(plan, place(plan, id))


def monitored(plan, id):
    return [" or ".join(entry.any_of) for entry in duties_of(plan, id).required]


def asked(plan, id):
    return {question.id for question in questions_for(plan, duties_of(plan, id))}
