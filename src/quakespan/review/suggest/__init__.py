"""The smallest buildable changes that make the failing checks pass."""
