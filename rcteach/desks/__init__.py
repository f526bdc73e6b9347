"""What a page asks and is answered, with no transport. The scripts and styles that ask are in static/."""
