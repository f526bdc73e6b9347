"""ACI 318-19, SI edition. Its constants are used whatever units are shown."""
