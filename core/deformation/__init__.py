"""Movement between campaigns: congruence, displacements, velocities and strain."""
