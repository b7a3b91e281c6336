"""Quakespan against laboratory columns. `python -m benchmarks.columns` writes docs/validation.md."""
