"""What the library asks of a code, a Protocol for each topic. A procedure writes its steps in the record given."""
