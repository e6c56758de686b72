# The workflows use only GitHub's own actions, by release tag. Anyone else's action must be pinned to a commit.
rules:
  unpinned-uses:
    config:
      policies:
        "actions/*": ref-pin
        "*": hash-pin
