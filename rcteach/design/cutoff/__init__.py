"""The cut-off of a beam's bars, for any envelope of moment and shear."""
