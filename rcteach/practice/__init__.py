"""Exercises: questions, named mistakes, marking and worksheets."""
