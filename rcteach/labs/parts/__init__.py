"""Inputs, calculations and figures that several labs share."""
