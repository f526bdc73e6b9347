"""A braced frame under gravity load, from its roof to its foundations, by the procedures of the other packages."""
