"""Design by allowable stresses under service loads, to the Thai rules. A code gives only its bars and covers."""
