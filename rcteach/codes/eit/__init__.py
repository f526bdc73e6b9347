"""EIT 1008-38: ACI 318-89 in kgf and cm, with the minimum steel and development length of the following editions."""
