"""Where the desks meet a reader: in Jupyter, on a server, and in files that stand alone."""
