"""A change to a plan as its reviewers read it, and the record that such changes leave."""
