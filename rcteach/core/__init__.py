"""What every layer shares: units, text in two languages, and formulas that show themselves."""
