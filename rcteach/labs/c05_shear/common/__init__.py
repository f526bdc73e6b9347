"""What the shear labs share."""

NEEDS = ("safety", "materials", "detailing", "shear")
