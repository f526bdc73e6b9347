"""One-way shear: the check of a web, and its stirrups along any shear diagram."""
