"""A beam under a torque and a shear: its closed stirrups and its long bars."""
