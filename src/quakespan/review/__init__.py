"""The tools of a design review, built on the public functions."""
