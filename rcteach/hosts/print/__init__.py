"""Files that need no server, no Python and no internet: an exported lab, chapter or course, and worksheets."""
