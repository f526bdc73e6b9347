"""What the labs of beams in service share."""

NEEDS = ("safety", "detailing", "flexure", "serviceability")
