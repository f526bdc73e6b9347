"""Assignments: the lecturer's file, what the students hand in, and its marking."""
