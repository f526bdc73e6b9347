"""A lab, a chapter or the course as one HTML file that needs no server, no Python and no internet."""
