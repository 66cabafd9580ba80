"""What every algorithm runs in: the base class, the job, its thread and its failures."""
