"""The desks as Jupyter widgets, which only carry their requests and replies."""
