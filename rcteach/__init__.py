"""A course in reinforced-concrete design in which every formula can be pulled at."""
