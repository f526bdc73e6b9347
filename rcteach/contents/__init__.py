"""The chapters of a course and their pages."""
