"""What the editions of ACI 318 share, EIT 1008-38 among them: a design strength is φ times the nominal strength."""
