"""The statistics of a solution: precision, reliability, and the global and outlier tests."""
