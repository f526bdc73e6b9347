"""What the labs of beams in service share."""

NEEDS = ("safety", "materials", "detailing", "flexure", "serviceability")
