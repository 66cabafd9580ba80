"""Results as styled layers, one module for each job."""
