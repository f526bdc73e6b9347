"""A line of beams as a lab takes it: in the lab that analyses it, and in those that detail one of its spans."""
