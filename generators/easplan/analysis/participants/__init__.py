"""Tell who follows the plan, and find the participant that a person means."""

from easplan.analysis.participants.listing import (
    Participant,
    area_group,
    county_group,
    everyone,
    follows_plan,
    groups_in,
    listed_participant,
    participants,
)
from easplan.analysis.participants.lookup import find_participant

__all__ = [
    "Participant",
    "area_group",
    "county_group",
    "everyone",
    "find_participant",
    "follows_plan",
    "groups_in",
    "listed_participant",
    "participants",
]
