"""General helpers that know nothing of alerts or plans."""
