"""Checking every description in a folder, and ranking the bridges."""
