"""Moving ground: velocities, and networks and points carried from one epoch to another."""
