"""Reading somebody's own tests from a table. `rcteach.research.datasets` is the way in."""
