"""Assignments that students do on the site: their figures, and what they may be told."""
