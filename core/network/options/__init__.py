"""What the user says about the weights and reductions of each kind of network."""
